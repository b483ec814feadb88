import { z } from 'zod'
import { orderReference } from '../orders/inputs.ts'
import { procedure } from '../procedure.ts'
import { warehouseCode } from '../warehouses/schemas.ts'
import { pick, type PickLine } from './schemas.ts'

/** So that bin A-2 comes before A-10. */
const { compare } = new Intl.Collator('en', { numeric: true })

export const pickList = procedure('orders:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/pick-list',
      tags: ['Fulfilment'],
      summary: 'Get what to pick, sorted by bin',
      description: 'What the orders have reserved. Untracked SKUs reserve nothing, and so are not on it.',
    },
  })
  .input(
    z
      .strictObject({
        orderIds: z
          .array(orderReference)
          .min(1)
          .max(100)
          .optional()
          .describe('By default, the 100 oldest orders that are ready to ship.'),
        warehouse: warehouseCode.optional().describe('Only this warehouse.'),
      })
      .prefault({}),
  )
  .output(
    z.object({ picks: z.array(pick).describe('By warehouse, bin and SKU; SKUs with no bin come last.') }),
  )
  .query(async ({ ctx: { tx, channel }, input: { orderIds, warehouse = null } }) => {
    const picks = await tx.$queryRaw<PickLine[]>`
      WITH chosen AS (
        SELECT id, number FROM orders o
        WHERE CASE WHEN ${orderIds === undefined} THEN status IN ('CONFIRMED', 'PARTIALLY_SHIPPED') ELSE id = ANY(${orderIds ?? []}::text[]) END
          AND (${channel}::text IS NULL OR channel = ${channel})
          AND EXISTS (
            SELECT FROM reservations
            WHERE order_id = o.id AND (${warehouse}::text IS NULL OR warehouse_code = ${warehouse}))
        ORDER BY placed_at, number LIMIT 100
      )
      SELECT r.warehouse_code AS warehouse, l.location, r.item_id AS "itemId", r.sku_id AS "skuId", i.name, r.quantity,
        o.id AS "orderId", o.number AS "orderNumber"
      FROM chosen o
      JOIN reservations r ON r.order_id = o.id
      JOIN order_items i ON i.id = r.item_id
      JOIN stock_levels l ON l.sku_id = r.sku_id AND l.warehouse_code = r.warehouse_code
      WHERE (${warehouse}::text IS NULL OR r.warehouse_code = ${warehouse})
      ORDER BY r.sku_id, o.number, i.position`
    return { picks: picks.sort(byBin) }
  })

function byBin(a: PickLine, b: PickLine): number {
  return (
    compare(a.warehouse, b.warehouse) ||
    Number(a.location === null) - Number(b.location === null) ||
    compare(a.location ?? '', b.location ?? '')
  )
}
