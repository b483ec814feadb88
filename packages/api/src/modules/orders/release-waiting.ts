// Orders that are held for a shortage get stock as it becomes available, oldest first.
import { defineQuery, type Params, type Queryable } from '@waybill/db'
import { allocateOrder, sumBySku, takeOffHold } from '@waybill/domain'
import { sql } from 'kysely'
import { lockStock, type WithStockLock } from '../../platform/stock-lock.ts'
import type { DeferredWork } from '../../platform/unit-of-work.ts'
import { reserve, type StockChange, sumAvailable } from '../inventory/index.ts'
import { LEFT_TO_SHIP } from './left-to-ship.ts'
import { lockOrders } from './lock.ts'
import { lockPoolAndReadSkus } from './reserve.ts'
import { applyTransitions } from './save.ts'

const BATCH_SIZE = 500

const selectServable = defineQuery(
  (qb, { skuIds, ofAnySku }: Params<{ skuIds: readonly string[]; ofAnySku: boolean }>) =>
    qb
      .selectFrom('orders as o')
      .select('o.id')
      .where('o.status', '=', 'ON_HOLD')
      .where('o.holdReason', '=', 'STOCK_SHORTAGE')
      .where((eb) => {
        const lines = eb.selectFrom('orderItems as i').select('i.skuId').whereRef('i.orderId', '=', 'o.id')
        const wanted = lines.where((line) =>
          line.or([ofAnySku, line('i.skuId', '=', sql<string>`any(${skuIds}::text[])`)]),
        )
        const short = lines
          .innerJoin('skus as s', 's.skuId', 'i.skuId')
          .where('s.tracked', '=', true)
          .groupBy('i.skuId')
          .having((sku) => sku(sku.fn.sum(LEFT_TO_SHIP), '>', sumAvailable(sku.ref('i.skuId'))))
        return eb.and([eb.exists(wanted), eb.not(eb.exists(short))])
      })
      .orderBy('o.placedAt')
      .orderBy('o.number'),
)

/** Waiting orders that the stock could serve if each were the only one, oldest first. Without `skuIds`, for any SKU. */
export async function findServableOrderIds(db: Queryable, skuIds?: readonly string[]): Promise<string[]> {
  const rows = await selectServable(db, { skuIds: skuIds ?? [], ofAnySku: skuIds === undefined })
  return rows.map(({ id }) => id)
}

/**
 * Deferred, so that units which a change frees and then takes again release nothing. `recheck` names a SKU whose
 * waiting orders may fit although no more of it is available.
 */
export const releaseWaitingOrders: DeferredWork<StockChange | { recheck: string }> = {
  phase: 'flush',
  async run(uow, changes) {
    const gains = sumBySku(
      changes.flatMap((each) =>
        'recheck' in each ? [] : { skuId: each.skuId, quantity: each.onHandDelta - each.reservedDelta },
      ),
    )
    const skuIds = [
      ...[...gains].flatMap(([skuId, gain]) => (gain > 0 ? skuId : [])),
      ...changes.flatMap((each) => ('recheck' in each ? each.recheck : [])),
    ]
    if (skuIds.length === 0) return

    lockStock(uow, 'exclusive')
    const orderIds = await findServableOrderIds(uow.db, skuIds)
    for (let start = 0; start < orderIds.length; start += BATCH_SIZE)
      await releaseServableOrders(uow, orderIds.slice(start, start + BATCH_SIZE))
  },
}

async function releaseServableOrders(
  uow: WithStockLock<'exclusive'>,
  orderIds: readonly string[],
): Promise<void> {
  const orders = await lockOrders(uow, orderIds)
  const { pool, skus } = await lockPoolAndReadSkus(
    uow,
    orders.flatMap(({ items }) => items),
  )
  // An order that does not fit keeps waiting, and does not block a smaller one behind it.
  const served = orders
    .map((order) => ({ order, ...allocateOrder(order, pool, skus) }))
    .filter(({ hold }) => !hold)

  await reserve(
    uow,
    served.flatMap(({ allocations }) => allocations),
  )
  await applyTransitions(
    uow,
    served.map(({ order }) => ({ order: takeOffHold(order), event: { type: 'order.released' } })),
  )
}
