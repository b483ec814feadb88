import type { Prisma } from '@waybill/db'
import { z } from 'zod'
import { refusal } from '../errors/refusal.ts'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, listParameters, newestFirst } from '../lists/schemas.ts'
import { orderReference } from '../orders/inputs.ts'
import { requireOrder } from '../orders/read.ts'
import { partRoute, stepRoute } from '../orders/step-route.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { reference } from '../values/text.ts'
import { newReturn } from './inputs.ts'
import { presentReturn } from './present.ts'
import { aboutReturn, orderReturn } from './schemas.ts'
import { takeReturn } from './take.ts'

const tags = ['Fulfilment']

const create = procedure('orders:write')
  .meta(
    stepRoute('returns', {
      tags,
      creates: '/orders/{orderId}/returns/{id}',
      summary: 'Take a return',
      description: 'Restocked units release orders that wait for them. The order keeps its status.',
      errors: [
        'RETURN_TOO_LARGE',
        'REFUND_TOO_LARGE',
        'ORDER_ITEM_NOT_FOUND',
        'WAREHOUSE_NOT_FOUND',
        'STOCK_TOO_LARGE',
      ],
    }),
  )
  .input(newReturn)
  .output(orderReturn)
  .mutation(async ({ ctx, input }) =>
    presentReturn(await takeReturn(ctx, input), (await requireOrder(ctx, input.id)).currency),
  )

const list = procedure('orders:read')
  .meta(partRoute('returns', "List an order's returns", 'Fulfilment'))
  .input(z.strictObject({ id: orderReference, ...listParameters(newestFirst, 'reasons') }))
  .output(listOf(orderReturn))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const { tx } = ctx
    const { currency } = await requireOrder(ctx, id)
    const where: Prisma.ReturnWhereInput = { orderId: id, ...searching(input.q, 'reason') }
    return paginate(input, {
      path: href`/orders/${id}/returns`,
      sorting: newestFirst,
      where,
      count: (filter) => tx.return.count(filter),
      find: (window) => tx.return.findMany(window),
      present: (row) => presentReturn(row, currency),
    })
  })

const get = procedure('orders:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/orders/{id}/returns/{returnId}',
      tags,
      summary: 'Get a return',
      lastModified: 'createdAt',
      errors: ['ORDER_NOT_FOUND', 'RETURN_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: orderReference, returnId: reference.meta(aboutReturn.id) }))
  .output(orderReturn)
  .query(async ({ ctx, input: { id, returnId } }) => {
    const { tx } = ctx
    const { currency } = await requireOrder(ctx, id)
    const row = await tx.return.findUnique({ where: { id: returnId, orderId: id } })
    if (!row) throw refusal('RETURN_NOT_FOUND', returnId)
    return presentReturn(row, currency)
  })

export const returnsRouter = router({ create, list, get })
