import type { MovementKind, Transaction } from '@waybill/db'
import type { WriteContext } from '../context.ts'
import { newId } from '../ids.ts'
import { noteStock } from '../webhooks/journal.ts'

export interface Place {
  skuId: string
  warehouse: string
}

export interface Level extends Place {
  onHand: number
  reserved: number
  version: number
}

export interface Entry extends Place {
  kind: MovementKind
  quantity: number
  reason?: string | null
  orderId?: string
}

/** Warehouse codes hold no space, so no two places share a key. */
export function keyOf({ skuId, warehouse }: Place): string {
  return `${warehouse} ${skuId}`
}

/** The stock rows of these places, in their order; missing ones are made. The caller is alone behind the gate. */
export async function openLevels<Each extends Place>(
  tx: Transaction,
  places: readonly Each[],
): Promise<{ place: Each; level: Level }[]> {
  const json = JSON.stringify(places, ['skuId', 'warehouse'])
  await tx.$executeRaw`
    INSERT INTO stock_levels (sku_id, warehouse_code, version)
    SELECT p.*, 0 FROM json_to_recordset(${json}::json) AS p("skuId" text, warehouse text)
    ON CONFLICT DO NOTHING`
  const rows = await tx.$queryRaw<Level[]>`
    SELECT p.*, on_hand AS "onHand", reserved, version
    FROM json_to_recordset(${json}::json) AS p("skuId" text, warehouse text)
    JOIN stock_levels ON sku_id = p."skuId" AND warehouse_code = p.warehouse`
  const levels = new Map(rows.map((level) => [keyOf(level), level]))
  return places.map((place) => ({ place, level: levels.get(keyOf(place)) as Level }))
}

/** The only way `on_hand` changes: together with its ledger entries, in one statement. Returns their IDs. */
export async function record(
  { tx, actor, requestId }: WriteContext,
  entries: readonly Entry[],
): Promise<string[]> {
  const rows = entries.map((entry, index) => ({ ...entry, index, id: newId('mov') }))
  if (rows.length === 0) return []
  noteStock(tx, 'onHand', entries)
  await tx.$executeRaw`
    WITH entries AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json) AS e(
        id text, index int, "skuId" text, warehouse text, kind movement_kind, quantity int, reason text, "orderId" text)
    ), changed AS (
      UPDATE stock_levels l
      SET on_hand = l.on_hand + e.quantity, version = l.version + 1, updated_at = clock_timestamp()
      FROM (SELECT "skuId", warehouse, sum(quantity) AS quantity FROM entries GROUP BY 1, 2) e
      WHERE l.sku_id = e."skuId" AND l.warehouse_code = e.warehouse
      RETURNING e."skuId", e.warehouse, l.on_hand - e.quantity AS before
    )
    INSERT INTO stock_movements
      (id, sku_id, warehouse_code, kind, quantity, on_hand_after, reason, order_id, actor, request_id, created_at)
    SELECT id, "skuId", warehouse, kind, quantity,
      before + sum(quantity) OVER (PARTITION BY "skuId", warehouse ORDER BY index),
      reason, "orderId", ${JSON.stringify(actor)}::jsonb, ${requestId}, statement_timestamp()
    FROM entries LEFT JOIN changed USING ("skuId", warehouse)`
  return rows.map(({ id }) => id)
}
