import { z } from 'zod'
import { procedure } from '../procedure.ts'
import { orderReference } from './inputs.ts'
import { requireOrder } from './read.ts'
import { shortage } from './schemas.ts'

const shortSku = shortage.extend({ name: z.string().describe("The SKU's name.") })

export const shortages = procedure('orders:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/orders/{id}/shortages',
      tags: ['Orders'],
      summary: 'Get what a held order is short of now',
      errors: ['ORDER_NOT_FOUND'],
      example: {
        output: { shortages: [{ skuId: 'SKU001', name: 'Enamel mug, blue', needed: 10, available: 5 }] },
      },
    },
  })
  .input(z.strictObject({ id: orderReference }))
  .output(
    z.object({
      shortages: z.array(shortSku).describe('Empty unless the order is held and its stock is not there.'),
    }),
  )
  .query(async ({ ctx, input: { id } }) => {
    const { tx } = ctx
    if ((await requireOrder(ctx, id)).status !== 'ON_HOLD') return { shortages: [] }
    const rows = await tx.$queryRaw<z.infer<typeof shortSku>[]>`
      SELECT * FROM (
        SELECT s.sku_id AS "skuId", s.name,
          sum(i.quantity - i.shipped_quantity - i.cancelled_quantity)::float8 AS needed,
          (SELECT coalesce(sum(on_hand - reserved), 0) FROM stock_levels l WHERE l.sku_id = s.sku_id)::float8 AS available
        FROM order_items i JOIN skus s USING (sku_id)
        WHERE i.order_id = ${id} AND s.tracked
        GROUP BY s.sku_id ORDER BY min(i.position)
      ) skus WHERE needed > available`
    return { shortages: rows }
  })
