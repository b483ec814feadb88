// The lists that hang below an order.
import type { Prisma } from '@waybill/db'
import { z } from 'zod'

import { paginate, searching } from '../lists/paginate.ts'
import { listOf, listParameters, newestFirst, type Sorting } from '../lists/schemas.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { orderReference } from './inputs.ts'
import { presentEvent, presentItem, requireOrder } from './read.ts'
import { orderEvent, orderItem } from './schemas.ts'
import { partRoute } from './step-route.ts'

const itemSorting: Sorting<'position' | 'name' | 'quantity' | 'lineTotal'> = {
  fields: { position: 'integer', name: 'text', quantity: 'integer', lineTotal: 'decimal' },
  byDefault: 'position',
  tieBreaker: 'position',
}

export const items = procedure('orders:read')
  .meta(partRoute('items', "List an order's lines"))
  .input(z.strictObject({ id: orderReference, ...listParameters(itemSorting, 'SKUs and names') }))
  .output(listOf(orderItem))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const { tx } = ctx
    const { currency } = await requireOrder(ctx, id)
    const where: Prisma.OrderItemWhereInput = { orderId: id, ...searching(input.q, 'skuId', 'name') }
    return paginate(input, {
      path: href`/orders/${id}/items`,
      sorting: itemSorting,
      where,
      count: (filter) => tx.orderItem.count(filter),
      find: (window) => tx.orderItem.findMany(window),
      present: (row) => presentItem(row, currency),
    })
  })

export const events = procedure('orders:read')
  .meta(partRoute('events', "List an order's timeline"))
  .input(z.strictObject({ id: orderReference, ...listParameters(newestFirst, 'the types') }))
  .output(listOf(orderEvent))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const { tx } = ctx
    await requireOrder(ctx, id)
    const where: Prisma.OrderEventWhereInput = { orderId: id, ...searching(input.q, 'type') }
    return paginate(input, {
      path: href`/orders/${id}/events`,
      sorting: newestFirst,
      where,
      count: (filter) => tx.orderEvent.count(filter),
      find: (window) => tx.orderEvent.findMany(window),
      present: presentEvent,
    })
  })
