import { hasShippedUnits } from '@waybill/domain'
import type { Order } from '@/api/trpc.ts'

/** The key of an action's labels. Cancelling an order that has partly shipped cancels only the rest, and says so. */
export function getActionLabelKey<Action extends string>(
  action: Action,
  order: Order,
): Action | 'cancelRest' {
  return action === 'cancel' && hasShippedUnits(order.items) ? 'cancelRest' : action
}
