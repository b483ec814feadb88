// Orders whose stock turns out not to be there release their reservations, and wait.
import { defineQuery, type Params } from '@waybill/db'
import { collectSkuIds, putOnHold } from '@waybill/domain'
import { lockStock, type WithStockLock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { type LevelKey, releaseReservations } from '../inventory/index.ts'
import { type LockedOrder, lockOrders } from './lock.ts'
import { releaseWaitingOrders } from './release-waiting.ts'
import { applyTransitions } from './save.ts'

export async function holdForShortage(
  uow: WithStockLock<'exclusive'>,
  orders: readonly LockedOrder[],
): Promise<void> {
  await applyTransitions(
    uow,
    orders.map((order) => ({ order: putOnHold(order, 'STOCK_SHORTAGE'), event: { type: 'order.held' } })),
  )
  const freed = await releaseReservations(
    uow,
    orders.map(({ id }) => id),
  )
  // Another warehouse may have what they need.
  uow.defer(
    releaseWaitingOrders,
    collectSkuIds(freed).map((skuId) => ({ recheck: skuId })),
  )
}

type CountedLevel = LevelKey & { onHand: number }

// A running sum of the reservations, from the order with the highest priority down. Orders past `onHand` lose theirs.
const selectDisplaced = defineQuery((qb, { skuId, warehouse, onHand }: Params<CountedLevel>) =>
  qb
    .with('claims', (q) =>
      q
        .selectFrom('reservations as r')
        .innerJoin('orders as o', 'o.id', 'r.orderId')
        .where('r.skuId', '=', skuId)
        .where('r.warehouseCode', '=', warehouse)
        .groupBy('o.id')
        .select((eb) => [
          'o.id',
          eb.fn
            .sum<number>(eb.fn.sum('r.quantity'))
            .over((over) =>
              over
                .orderBy(eb('o.status', '=', 'PENDING'))
                .orderBy('o.placedAt')
                .orderBy('o.number'),
            )
            .as('claimed'),
        ]),
    )
    .selectFrom('claims')
    .select('id')
    .where('claimed', '>', onHand),
)

/** Holds orders until the others' reservations fit in what was counted: unconfirmed first, newest first. */
export async function holdDisplacedOrders(uow: UnitOfWork, level: CountedLevel): Promise<void> {
  lockStock(uow, 'exclusive')
  const displaced = await selectDisplaced(uow.db, level)
  await holdForShortage(
    uow,
    await lockOrders(
      uow,
      displaced.map(({ id }) => id),
    ),
  )
}
