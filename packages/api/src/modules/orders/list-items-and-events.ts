// The lists of an order's lines and of its timeline.
import type { Prisma } from '@waybill/db'
import { z } from 'zod'
import { paginate, toSearchFilter } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, newestFirst, type Sorting } from '../../platform/lists/schemas.ts'
import { href } from '../../platform/paths.ts'
import { queryProcedure } from '../../platform/procedure.ts'
import { presentEvent, presentItem } from './present.ts'
import { requireOrder } from './read.ts'
import { describeListRoute } from './routes.ts'
import { orderIdParam } from './schemas/inputs.ts'
import { orderEvent, orderItem } from './schemas/order.ts'

const itemSorting: Sorting<'position' | 'name' | 'quantity' | 'lineTotal'> = {
  fields: { position: 'integer', name: 'text', quantity: 'integer', lineTotal: 'decimal' },
  defaultSort: 'position',
  tieBreaker: 'position',
}

export const items = queryProcedure('orders:read')
  .meta(describeListRoute('items', "List an order's lines"))
  .input(z.strictObject({ id: orderIdParam, ...listParameters(itemSorting, 'SKUs and names') }))
  .output(listOf(orderItem))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const { db } = ctx
    const { currency } = await requireOrder(ctx, id)
    const where: Prisma.OrderItemWhereInput = { orderId: id, ...toSearchFilter(input.q, 'skuId', 'name') }
    return paginate(input, {
      path: href`/orders/${id}/items`,
      sorting: itemSorting,
      where,
      count: (filter) => db.orderItem.count(filter),
      find: (query) => db.orderItem.findMany(query),
      present: (row) => presentItem(row, currency),
    })
  })

export const events = queryProcedure('orders:read')
  .meta(describeListRoute('events', "List an order's timeline"))
  .input(z.strictObject({ id: orderIdParam, ...listParameters(newestFirst, 'the types') }))
  .output(listOf(orderEvent))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const { db } = ctx
    await requireOrder(ctx, id)
    const where: Prisma.OrderEventWhereInput = { orderId: id, ...toSearchFilter(input.q, 'type') }
    return paginate(input, {
      path: href`/orders/${id}/events`,
      sorting: newestFirst,
      where,
      count: (filter) => db.orderEvent.count(filter),
      find: (query) => db.orderEvent.findMany(query),
      present: presentEvent,
    })
  })
