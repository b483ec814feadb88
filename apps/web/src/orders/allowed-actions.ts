import { isActionAllowed, ORDER_STATUSES, type OrderAction, type OrderStatus } from '@waybill/domain'
import type { Order } from '@/api/trpc.ts'

/** Whether the server offers this action on the order, to this user. */
export function hasAction({ actions }: Pick<Order, 'actions'>, action: OrderAction): boolean {
  return actions.some(({ name }) => name === action)
}

/** For a filter on the orders that wait for an action. */
export function listStatusesAllowing(action: 'confirm' | 'ship'): OrderStatus[] {
  return ORDER_STATUSES.filter((status) => isActionAllowed({ status, holdReason: null, items: [] }, action))
}
