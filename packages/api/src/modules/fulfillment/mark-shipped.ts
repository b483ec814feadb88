import { listDemands, shipRemainingUnits } from '@waybill/domain'
import type { WithStockLock } from '../../platform/stock-lock.ts'
import { recordShipment, releaseReservations } from '../inventory/index.ts'
import {
  applyTransitions,
  type EventDetails,
  type LockedOrder,
  lockPoolAndReadSkus,
} from '../orders/index.ts'

/**
 * Records that orders have already shipped, as their source says. They get no shipment, since the source names none.
 */
export async function markShipped(
  uow: WithStockLock<'exclusive'>,
  orders: readonly LockedOrder[],
  details: EventDetails,
): Promise<void> {
  if (orders.length === 0) return
  // A held order reserved nothing, but its goods are gone too: take out as much as no other order has reserved.
  const held = orders.filter(({ status }) => status === 'ON_HOLD')
  const { pool, skus } = await lockPoolAndReadSkus(
    uow,
    held.flatMap(({ items }) => items),
  )
  const unreserved = held.flatMap((order) => pool.take(listDemands(order, skus)))
  const reserved = await releaseReservations(
    uow,
    orders.map(({ id }) => id),
  )

  await recordShipment(uow, [...reserved, ...unreserved])
  await applyTransitions(
    uow,
    orders.map((order) => ({
      order: shipRemainingUnits(order),
      event: { type: 'order.shipped', ...details },
    })),
  )
}
