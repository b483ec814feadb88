import { refusal } from '../errors/refusal.ts'
import { href } from '../paths.ts'
import { type Order, type OrderAction, ORDER_ACTIONS, type OrderStatus } from './schemas.ts'

interface Transition {
  from: readonly OrderStatus[]
  method: Order['actions'][number]['method']
  /** Below the order's own path. */
  path: string
}

/** The one table behind the checks, each order's `actions`, and so the console's buttons. */
const TRANSITIONS: Record<OrderAction, Transition> = {
  confirm: { from: ['PENDING'], method: 'POST', path: '/confirm' },
  cancel: { from: ['ON_HOLD', 'PENDING', 'CONFIRMED', 'PARTIALLY_SHIPPED'], method: 'POST', path: '/cancel' },
  update: { from: ['ON_HOLD', 'PENDING', 'CONFIRMED'], method: 'PATCH', path: '' },
}

/** The statuses in which an order holds reservations for all that it has yet to ship. */
export const RESERVING = ['PENDING', 'CONFIRMED', 'PARTIALLY_SHIPPED'] as const satisfies OrderStatus[]

export function allows(order: { status: OrderStatus }, action: OrderAction): boolean {
  return TRANSITIONS[action].from.includes(order.status)
}

export function requireAllowed(order: { status: OrderStatus }, action: OrderAction): void {
  if (allows(order, action)) return
  if (action === 'cancel' && order.status === 'CANCELLED') throw refusal('ORDER_ALREADY_CANCELLED')
  throw refusal('ORDER_STATUS_INVALID', { action, status: order.status })
}

export function actionsOf(order: { id: string; status: OrderStatus }): Order['actions'] {
  return ORDER_ACTIONS.filter((name) => allows(order, name)).map((name) => ({
    name,
    method: TRANSITIONS[name].method,
    href: href`/orders/${order.id}` + TRANSITIONS[name].path,
  }))
}
