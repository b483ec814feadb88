// What can be done to an order in each status. The API's checks, each order's `actions` and the console's buttons
// all come from this table.
import { type BillableOrder, calculatePayable, calculateRefundable } from './balance.ts'
import { type Amount, isPositive } from './money.ts'
import { countReturnable, hasShippedUnits, type LineQuantities, needsSku } from './quantities.ts'
import {
  OPEN_STATUSES,
  ORDER_STATUSES,
  type OrderState,
  type OrderStatus,
  RESERVING_STATUSES,
} from './status.ts'

/** Actions on the whole order. */
export const ORDER_ACTIONS = [
  'confirm',
  'ship',
  'complete',
  'hold',
  'release',
  'update',
  'pay',
  'refund',
  'return',
  'cancel',
  'erase',
] as const

export type OrderAction = (typeof ORDER_ACTIONS)[number]

/** Also the actions on one of its parts: a line, a shipment (`void`) or a payment. */
export type Action = OrderAction | 'assignSku' | 'void' | 'voidPayment'

type Line = LineQuantities & { skuId: string | null }

interface OrderWithLines extends Pick<OrderState, 'status' | 'holdReason'> {
  items: readonly Line[]
}

type WholeOrder = OrderWithLines & BillableOrder & { items: readonly (Line & { lineTotal: Amount })[] }

interface ActionRule {
  from: readonly OrderStatus[]
  /** Which held orders allow it too. */
  whenHeld?: (order: OrderWithLines) => boolean
  /** Whether there is anything left for it to do. A caller who asks anyway gets the action's own, more exact, error. */
  isUseful?: (order: WholeOrder) => boolean
}

const hasShipped = ({ items }: OrderWithLines): boolean => hasShippedUnits(items)

const RULES: Record<Action, ActionRule> = {
  confirm: { from: ['PENDING'] },
  ship: { from: ['CONFIRMED', 'PARTIALLY_SHIPPED'] },
  complete: { from: ['SHIPPED'] },
  hold: { from: RESERVING_STATUSES },
  release: {
    from: [],
    whenHeld: ({ holdReason, items }) =>
      holdReason === 'MANUAL' || (holdReason === 'SKU_MISSING' && !items.some(needsSku)),
  },
  update: { from: ['PENDING', 'CONFIRMED'], whenHeld: (order) => !hasShipped(order) },
  assignSku: {
    from: ['PENDING', 'CONFIRMED'],
    whenHeld: (order) => order.holdReason === 'SKU_MISSING' || !hasShipped(order),
  },
  pay: {
    from: [...OPEN_STATUSES, 'SHIPPED', 'COMPLETED'],
    isUseful: (order) => isPositive(calculatePayable(order)),
  },
  refund: {
    from: ORDER_STATUSES,
    isUseful: (order) => isPositive(order.paidAmount) && isPositive(calculateRefundable(order)),
  },
  voidPayment: { from: ORDER_STATUSES },
  return: {
    from: ['PARTIALLY_SHIPPED', 'SHIPPED', 'COMPLETED'],
    whenHeld: hasShipped,
    isUseful: ({ items }: OrderWithLines) => items.some((item) => countReturnable(item) > 0),
  },
  void: { from: ['PARTIALLY_SHIPPED', 'SHIPPED'], whenHeld: hasShipped },
  cancel: { from: OPEN_STATUSES },
  erase: { from: ['COMPLETED', 'CANCELLED'] },
}

export function isActionAllowed(order: OrderWithLines, action: Action): boolean {
  const { from, whenHeld } = RULES[action]
  return from.includes(order.status) || (order.status === 'ON_HOLD' && (whenHeld?.(order) ?? false))
}

/** The actions that are allowed, and have something to do. */
export function listActions(order: WholeOrder): OrderAction[] {
  return ORDER_ACTIONS.filter(
    (action) => isActionAllowed(order, action) && RULES[action].isUseful?.(order) !== false,
  )
}
