import type { Order } from '@/api/trpc.ts'

export type OrderAction = Order['actions'][number]['name']

/** The order's own `actions` decide, so the console keeps no copy of the rules. */
export function isActionAllowed({ actions }: Pick<Order, 'actions'>, action: OrderAction): boolean {
  return actions.some(({ name }) => name === action)
}
