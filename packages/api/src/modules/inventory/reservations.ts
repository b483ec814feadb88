import {
  anyOf,
  CLOCK_TIME,
  definePreparedQuery,
  defineQuery,
  type Params,
  type Query,
  type Queryable,
  selectRows,
} from '@waybill/db'
import { type Allocation, StockPool } from '@waybill/domain'
import { sql } from 'kysely'
import { emit } from '../../platform/events.ts'
import type { WithStockLock } from '../../platform/stock-lock.ts'
import { type StockChange, stockChanged } from './events.ts'
import { LEVEL_KEY_COLUMN_TYPES } from './ledger.ts'

const lockSupplies = definePreparedQuery((qb, { skuIds }: Params<{ skuIds: readonly string[] }>) =>
  qb
    .with(
      (cte) => cte('locked').materialized(),
      (q) =>
        q
          .selectFrom('stockLevels')
          .select((eb) => [
            'skuId',
            'warehouseCode as warehouse',
            eb('onHand', '-', eb.ref('reserved')).as('quantity'),
          ])
          .where('skuId', '=', anyOf(skuIds))
          .orderBy('skuId')
          .orderBy('warehouseCode')
          .forNoKeyUpdate(),
    )
    // This sort is apart from the locking one, because priorities can change between two transactions.
    .selectFrom('locked')
    .innerJoin('warehouses as w', 'w.code', 'locked.warehouse')
    .selectAll('locked')
    .orderBy('w.priority')
    .orderBy('w.createdAt')
    .orderBy('w.code'),
)

/** The available stock of these SKUs. Their levels are locked, always in the same order, until the transaction ends. */
export async function lockPool({ db }: WithStockLock, skuIds: readonly string[]): Promise<StockPool> {
  return new StockPool(skuIds.length === 0 ? [] : await lockSupplies(db, { skuIds }))
}

/**
 * The available stock of these SKUs, or of all, for reading only. Nothing is locked, and warehouses come in no order.
 */
export async function readPool(db: Queryable, skuIds?: string[]): Promise<StockPool> {
  const levels = await db.stockLevel.findMany({
    where: { onHand: { gt: 0 }, skuId: { in: skuIds } },
    select: { skuId: true, warehouseCode: true, onHand: true, reserved: true },
  })
  return new StockPool(
    levels.map(({ skuId, warehouseCode, onHand, reserved }) => ({
      skuId,
      warehouse: warehouseCode,
      quantity: onHand - reserved,
    })),
  )
}

const ALLOCATION_COLUMN_TYPES = {
  ...LEVEL_KEY_COLUMN_TYPES,
  itemId: 'text',
  orderId: 'text',
  quantity: 'int',
}

const insertReservations = definePreparedQuery(
  (qb, { allocations }: Params<{ allocations: readonly Allocation[] }>) =>
    qb
      .with('wanted', (q) =>
        q.selectFrom(selectRows(allocations, ALLOCATION_COLUMN_TYPES).as('a')).selectAll(),
      )
      .with('added', (q) =>
        q
          .insertInto('reservations')
          .columns(['itemId', 'warehouseCode', 'orderId', 'skuId', 'quantity'])
          .expression(
            q
              .selectFrom('wanted')
              .select(({ fn }) => [
                'itemId',
                'warehouse',
                'orderId',
                'skuId',
                fn.sum('quantity').as('quantity'),
              ])
              .groupBy(['itemId', 'warehouse', 'orderId', 'skuId']),
          )
          .onConflict((conflict) =>
            conflict.columns(['itemId', 'warehouseCode']).doUpdateSet((eb) => ({
              quantity: eb('reservations.quantity', '+', eb.ref('excluded.quantity')),
            })),
          ),
      )
      .with('sums', (q) =>
        q
          .selectFrom('wanted')
          .select(({ fn }) => ['skuId', 'warehouse', fn.sum<number>('quantity').as('quantity')])
          .groupBy(['skuId', 'warehouse']),
      )
      .updateTable('stockLevels as l')
      .from('sums as s')
      .set((eb) => ({
        reserved: eb('l.reserved', '+', eb.ref('s.quantity')),
        version: eb('l.version', '+', 1),
        updatedAt: CLOCK_TIME,
      }))
      .whereRef('l.skuId', '=', 's.skuId')
      .whereRef('l.warehouseCode', '=', 's.warehouse')
      // Implied by the join, but without it the plan is to read every row.
      .where(
        'l.skuId',
        '=',
        (eb) => sql<string>`any(array${eb.selectFrom('wanted').select('wanted.skuId')})`,
      ),
)

/** The increment is made in the statement, and the table's CHECK rejects one that would exceed `onHand`. */
export async function reserve(uow: WithStockLock, allocations: readonly Allocation[]): Promise<void> {
  if (allocations.length === 0) return
  await Promise.all([
    insertReservations(uow.db, { allocations }),
    emit(uow, stockChanged, toStockChanges(allocations, 1)),
  ])
}

const deleteReservations = (column: 'orderId' | 'skuId'): Query<{ ids: readonly string[] }, Allocation> =>
  defineQuery((qb, { ids }: Params<{ ids: readonly string[] }>) =>
    qb
      .with('freed', (q) =>
        q
          .deleteFrom('reservations')
          .where(column, '=', anyOf(ids))
          .returning(['orderId', 'itemId', 'skuId', 'warehouseCode as warehouse', 'quantity']),
      )
      .with('sums', (q) =>
        q
          .selectFrom('freed')
          .select(({ fn }) => ['skuId', 'warehouse', fn.sum<number>('quantity').as('quantity')])
          .groupBy(['skuId', 'warehouse']),
      )
      .with('lowered', (q) =>
        q
          .updateTable('stockLevels as l')
          .from('sums as s')
          .set((eb) => ({
            reserved: eb('l.reserved', '-', eb.ref('s.quantity')),
            version: eb('l.version', '+', 1),
            updatedAt: CLOCK_TIME,
          }))
          .whereRef('l.skuId', '=', 's.skuId')
          .whereRef('l.warehouseCode', '=', 's.warehouse'),
      )
      .selectFrom('freed')
      .selectAll(),
  )

const deleteByOrder = deleteReservations('orderId')
const deleteBySku = deleteReservations('skuId')

/** Releases exactly what these orders have reserved, and returns it. With a shared lock, lock their pool first. */
export async function releaseReservations(
  uow: WithStockLock,
  orderIds: readonly string[],
): Promise<Allocation[]> {
  if (orderIds.length === 0) return []
  const freed = await deleteByOrder(uow.db, { ids: orderIds })
  await emit(uow, stockChanged, toStockChanges(freed, -1))
  return freed
}

/** Releases every order's reservations of a SKU. */
export async function releaseSkuReservations(uow: WithStockLock<'exclusive'>, skuId: string): Promise<void> {
  await emit(uow, stockChanged, toStockChanges(await deleteBySku(uow.db, { ids: [skuId] }), -1))
}

function toStockChanges(allocations: readonly Allocation[], sign: 1 | -1): StockChange[] {
  return allocations.map(({ skuId, warehouse, quantity }) => ({
    skuId,
    warehouse,
    onHandDelta: 0,
    reservedDelta: sign * quantity,
  }))
}
