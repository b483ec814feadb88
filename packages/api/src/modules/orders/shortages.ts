import { collectSkuIds, listDemands } from '@waybill/domain'
import { z } from 'zod'
import { queryProcedure } from '../../platform/procedure.ts'
import { readSkuInfo } from '../catalog/index.ts'
import { readPool } from '../inventory/index.ts'
import { requireOrder } from './read.ts'
import { orderIdParam } from './schemas/inputs.ts'
import { shortage } from './schemas/order.ts'

const shortSku = shortage.extend({ name: z.string().describe("The SKU's name.") })

export const shortages = queryProcedure('orders:read')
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
  .input(z.strictObject({ id: orderIdParam }))
  .output(
    z.object({
      shortages: z.array(shortSku).describe('Empty unless the order is held and its stock is not there.'),
    }),
  )
  .query(async ({ ctx, input: { id } }) => {
    if ((await requireOrder(ctx, id)).status !== 'ON_HOLD') return { shortages: [] }
    const items = await ctx.db.orderItem.findMany({ where: { orderId: id }, orderBy: { position: 'asc' } })
    const skus = await readSkuInfo(ctx.db, collectSkuIds(items))
    const pool = await readPool(ctx.db, [...skus.keys()])
    const found = pool.findShortages(listDemands({ id, items }, skus))
    return { shortages: found.map((each) => ({ ...each, name: skus.get(each.skuId)?.name ?? each.skuId })) }
  })
