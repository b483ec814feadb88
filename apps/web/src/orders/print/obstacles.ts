import type { OrderStatus } from '@waybill/domain'

/** Why an order is not simply ready to be packed. */
export type Obstacle = 'held' | 'unconfirmed' | 'shipped' | 'cancelled'

export const OBSTACLES: Record<OrderStatus, Obstacle | undefined> = {
  ON_HOLD: 'held',
  PENDING: 'unconfirmed',
  CONFIRMED: undefined,
  PARTIALLY_SHIPPED: undefined,
  SHIPPED: 'shipped',
  COMPLETED: 'shipped',
  CANCELLED: 'cancelled',
}
