import { query, type Transaction } from '@waybill/db'
import { noteStock } from '../webhooks/journal.ts'
import { type Allocation, StockPool, type Supply } from './pool.ts'

/** Locks the SKUs' stock rows, always in the same order, until the transaction ends. */
export async function lockPool(tx: Transaction, skuIds: readonly string[]): Promise<StockPool> {
  if (skuIds.length === 0) return new StockPool([])
  // The outer sort is apart from the locking one, because priorities can change between two transactions.
  const supplies = await query<Supply>(tx)`
    WITH locked AS MATERIALIZED (
      SELECT sku_id, warehouse_code, on_hand - reserved AS available
      FROM stock_levels WHERE sku_id = ANY(ARRAY(SELECT json_array_elements_text(${JSON.stringify(skuIds)}::json)))
      ORDER BY sku_id, warehouse_code
      FOR NO KEY UPDATE
    )
    SELECT sku_id AS "skuId", warehouse_code AS warehouse, available
    FROM locked JOIN warehouses w ON w.code = warehouse_code
    ORDER BY w.priority, w.created_at, w.code`
  return new StockPool(supplies)
}

/** The increment is made in the statement, and the table's CHECK refuses one that would pass `on_hand`. */
export async function reserve(tx: Transaction, allocations: readonly Allocation[]): Promise<void> {
  if (allocations.length === 0) return
  noteStock(tx, 'reserved', allocations)
  await query(tx)`
    WITH wanted AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(allocations)}::json)
        AS a("itemId" text, warehouse text, "orderId" text, "skuId" text, quantity int)
    ), added AS (
      INSERT INTO reservations AS r (item_id, warehouse_code, order_id, sku_id, quantity)
      SELECT "itemId", warehouse, "orderId", "skuId", sum(quantity) FROM wanted GROUP BY 1, 2, 3, 4
      ON CONFLICT (item_id, warehouse_code) DO UPDATE SET quantity = r.quantity + excluded.quantity
    )
    UPDATE stock_levels l
    SET reserved = l.reserved + a.quantity, version = l.version + 1, updated_at = clock_timestamp()
    FROM (SELECT "skuId", warehouse, sum(quantity) AS quantity FROM wanted GROUP BY 1, 2) a
    WHERE l.sku_id = a."skuId" AND l.warehouse_code = a.warehouse
      -- Implied by the join, but without it the plan is to read every row.
      AND l.sku_id = ANY(ARRAY(SELECT "skuId" FROM wanted))`
}

/** Gives back exactly what these orders hold, and returns it. The caller is alone, or has locked their pool. */
export async function unreserve(tx: Transaction, orderIds: readonly string[]): Promise<Allocation[]> {
  if (orderIds.length === 0) return []
  const freed = await tx.$queryRaw<Allocation[]>`
    WITH freed AS (
      DELETE FROM reservations WHERE order_id = ANY(${orderIds}::text[]) RETURNING *
    ), lowered AS (
      UPDATE stock_levels l
      SET reserved = l.reserved - f.quantity, version = l.version + 1, updated_at = clock_timestamp()
      FROM (SELECT sku_id, warehouse_code, sum(quantity) AS quantity FROM freed GROUP BY 1, 2) f
      WHERE l.sku_id = f.sku_id AND l.warehouse_code = f.warehouse_code
    )
    SELECT order_id AS "orderId", item_id AS "itemId", sku_id AS "skuId", warehouse_code AS warehouse, quantity
    FROM freed`
  noteStock(tx, 'reserved', freed, -1)
  return freed
}

/** Gives back what any order holds of a SKU. The caller is alone behind the gate. */
export async function unreserveSku(tx: Transaction, skuId: string): Promise<void> {
  const levels = await tx.stockLevel.findMany({ where: { skuId } })
  await tx.reservation.deleteMany({ where: { skuId } })
  await tx.stockLevel.updateMany({ where: { skuId }, data: { reserved: 0, version: { increment: 1 } } })
  const freed = levels.map(({ warehouseCode, reserved }) => ({
    skuId,
    warehouse: warehouseCode,
    quantity: reserved,
  }))
  noteStock(tx, 'reserved', freed, -1)
}

export function skuIdsOf(entries: readonly { skuId: string | null }[]): string[] {
  return [...new Set(entries.map(({ skuId }) => skuId))].filter((skuId) => skuId !== null)
}
