import { refusal } from '../errors/refusal.ts'
import { href } from '../paths.ts'
import { type Balance, isPaidInPart, outstanding, refundable } from '../payments/balance.ts'
import { type HoldReason, type Order, type OrderAction, ORDER_ACTIONS, type OrderStatus } from './schemas.ts'

interface Position {
  status: OrderStatus
  holdReason?: HoldReason | null
  heldFrom?: OrderStatus | null
}

interface Facts extends Position, Balance {
  id: string
  items: { shippedQuantity: number; returnedQuantity: number }[]
}

interface Step {
  from: readonly OrderStatus[]
  /** Which held orders allow it too. */
  held?: (order: Position) => boolean
  /** Whether there is anything left for it to do. Asking anyway gets the step's own, more exact, refusal. */
  worthOffering?: (order: Facts) => boolean
}

interface Transition extends Step {
  method?: 'PATCH' | 'DELETE'
  /** Below the order's own path. */
  path: string
  /** Its path in the router. */
  procedure: string
}

/** The statuses in which an order holds reservations for all that it has yet to ship. */
export const RESERVING = ['PENDING', 'CONFIRMED', 'PARTIALLY_SHIPPED'] as const satisfies OrderStatus[]

const partlyShipped = ({ heldFrom }: Position): boolean => heldFrom === 'PARTIALLY_SHIPPED'

/** The one table behind the checks, each order's `actions`, and so the console's buttons. */
const TRANSITIONS: Record<OrderAction, Transition> = {
  confirm: { from: ['PENDING'], path: '/confirm', procedure: 'orders.confirm' },
  ship: { from: ['CONFIRMED', 'PARTIALLY_SHIPPED'], path: '/ship', procedure: 'orders.ship' },
  complete: { from: ['SHIPPED'], path: '/complete', procedure: 'orders.complete' },
  hold: { from: RESERVING, path: '/hold', procedure: 'orders.hold' },
  release: {
    from: [],
    held: ({ holdReason }) => holdReason === 'MANUAL',
    path: '/release',
    procedure: 'orders.release',
  },
  update: {
    from: ['PENDING', 'CONFIRMED'],
    held: (order) => !partlyShipped(order),
    method: 'PATCH',
    path: '',
    procedure: 'orders.update',
  },
  pay: {
    from: ['ON_HOLD', ...RESERVING, 'SHIPPED', 'COMPLETED'],
    worthOffering: (order) => outstanding(order).gt(0),
    path: '/payments',
    procedure: 'payments.create',
  },
  refund: {
    from: ['ON_HOLD', ...RESERVING, 'SHIPPED', 'COMPLETED', 'CANCELLED'],
    worthOffering: (order) => isPaidInPart(order) && refundable(order).gt(0),
    path: '/refunds',
    procedure: 'payments.refund',
  },
  return: {
    from: ['PARTIALLY_SHIPPED', 'SHIPPED', 'COMPLETED'],
    held: partlyShipped,
    worthOffering: ({ items }) => items.some((item) => item.shippedQuantity > item.returnedQuantity),
    path: '/returns',
    procedure: 'returns.create',
  },
  cancel: { from: ['ON_HOLD', ...RESERVING], path: '/cancel', procedure: 'orders.cancel' },
  erase: { from: ['COMPLETED', 'CANCELLED'], method: 'DELETE', path: '', procedure: 'orders.erase' },
}

/** Steps that are taken on a part of an order, and so are not among its `actions`. */
const PART_STEPS = {
  void: { from: ['PARTIALLY_SHIPPED', 'SHIPPED'], held: partlyShipped },
} satisfies Record<string, Step>

export type StepName = OrderAction | keyof typeof PART_STEPS

const STEPS: Record<StepName, Step> = { ...TRANSITIONS, ...PART_STEPS }

export function allows(order: Position, step: StepName): boolean {
  const { from, held } = STEPS[step]
  return from.includes(order.status) || (order.status === 'ON_HOLD' && (held?.(order) ?? false))
}

export function requireAllowed(order: Position, step: StepName): void {
  if (allows(order, step)) return
  if (step === 'cancel' && order.status === 'CANCELLED') throw refusal('ORDER_ALREADY_CANCELLED')
  throw refusal('ORDER_STATUS_INVALID', { action: step, status: order.status })
}

/** The action's route, as the OpenAPI document names it. */
export function routeOf(action: OrderAction): { method: string; path: string } {
  const { method = 'POST', path } = TRANSITIONS[action]
  return { method, path: `/orders/{id}${path}` }
}

export function actionsOf(order: Facts): Order['actions'] {
  return ORDER_ACTIONS.flatMap((name) => {
    const { worthOffering, method = 'POST', path, procedure } = TRANSITIONS[name]
    if (!allows(order, name) || worthOffering?.(order) === false) return []
    return [
      {
        name,
        method,
        href: href`/orders/${order.id}` + path,
        schema: href`/order-actions/${name}`,
        procedure,
      },
    ]
  })
}
