// How an order's status follows from what happens to its lines.
import { countLeftToShip, hasShippedUnits, hasUnitsToShip, type LineQuantities } from './quantities.ts'

export const ORDER_STATUSES = [
  'ON_HOLD',
  'PENDING',
  'CONFIRMED',
  'PARTIALLY_SHIPPED',
  'SHIPPED',
  'COMPLETED',
  'CANCELLED',
] as const

export const HOLD_REASONS = ['STOCK_SHORTAGE', 'SKU_MISSING', 'MANUAL'] as const

export type OrderStatus = (typeof ORDER_STATUSES)[number]
export type HoldReason = (typeof HOLD_REASONS)[number]

/** The statuses in which an order has reservations for all that it has left to ship. */
export const RESERVING_STATUSES = [
  'PENDING',
  'CONFIRMED',
  'PARTIALLY_SHIPPED',
] as const satisfies OrderStatus[]

export const OPEN_STATUSES: readonly OrderStatus[] = ['ON_HOLD', ...RESERVING_STATUSES]

/** An order's status, with what a held one needs besides. */
export interface OrderState {
  status: OrderStatus
  holdReason: HoldReason | null
  /** The status that a held order goes back to. */
  heldFrom: OrderStatus | null
}

/** An open order has units left to ship. */
export function isOpen(status: OrderStatus): boolean {
  return OPEN_STATUSES.includes(status)
}

export function toState(status: OrderStatus): OrderState {
  return { status, holdReason: null, heldFrom: null }
}

export function putOnHold<Order extends OrderState>(order: Order, holdReason: HoldReason): Order {
  return { ...order, status: 'ON_HOLD', holdReason, heldFrom: order.heldFrom ?? order.status }
}

/** Leaves an order that is not held as it is. */
export function takeOffHold<Order extends OrderState>(order: Order): Order {
  return { ...order, ...toState(order.heldFrom ?? order.status) }
}

interface OrderWithLines extends OrderState {
  items: readonly (LineQuantities & { id: string })[]
}

/** Units by the ID of their line. */
export type UnitsByLine = ReadonlyMap<string, number>

/** `unshipped` is the status for an order that has units to ship, and has shipped none. */
export function deriveStatus(
  lines: Parameters<typeof hasUnitsToShip>[0],
  unshipped: 'PENDING' | 'CONFIRMED',
): OrderStatus {
  if (hasUnitsToShip(lines)) return hasShippedUnits(lines) ? 'PARTIALLY_SHIPPED' : unshipped
  return hasShippedUnits(lines) ? 'SHIPPED' : 'CANCELLED'
}

export function shipUnits<Order extends OrderWithLines>(order: Order, units: UnitsByLine): Order {
  return withDerivedStatus(addUnits(order, 'shippedQuantity', ({ id }) => units.get(id) ?? 0))
}

export function shipRemainingUnits<Order extends OrderWithLines>(order: Order): Order {
  return withDerivedStatus(addUnits(order, 'shippedQuantity', countLeftToShip))
}

/** A partly shipped order becomes `SHIPPED`. */
export function cancelRemainingUnits<Order extends OrderWithLines>(order: Order): Order {
  return withDerivedStatus(addUnits(order, 'cancelledQuantity', countLeftToShip))
}

/** For a voided shipment. Cancelled units stay cancelled, and a held order stays held. */
export function unshipUnits<Order extends OrderWithLines>(order: Order, units: UnitsByLine): Order {
  const open = withDerivedStatus(addUnits(order, 'shippedQuantity', ({ id }) => -(units.get(id) ?? 0)))
  return order.holdReason ? putOnHold(open, order.holdReason) : open
}

/** The status stays. */
export function returnUnits<Order extends OrderWithLines>(order: Order, units: UnitsByLine): Order {
  return addUnits(order, 'returnedQuantity', ({ id }) => units.get(id) ?? 0)
}

function addUnits<Order extends OrderWithLines>(
  order: Order,
  field: Exclude<keyof LineQuantities, 'quantity'>,
  countUnits: (line: OrderWithLines['items'][number]) => number,
): Order {
  return {
    ...order,
    items: order.items.map((item) => ({ ...item, [field]: item[field] + countUnits(item) })),
  }
}

function withDerivedStatus<Order extends OrderWithLines>(order: Order): Order {
  return { ...order, ...toState(deriveStatus(order.items, 'CONFIRMED')) }
}
