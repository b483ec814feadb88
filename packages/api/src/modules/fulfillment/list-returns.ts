import type { Prisma } from '@waybill/db'
import { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { paginate, toSearchFilter } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, newestFirst } from '../../platform/lists/schemas.ts'
import { href } from '../../platform/paths.ts'
import { queryProcedure } from '../../platform/procedure.ts'
import { pathId } from '../../platform/values/text.ts'
import {
  describeListRoute,
  orderIdParam,
  orderReturn,
  presentReturn,
  requireOrder,
  returnDocs,
} from '../orders/index.ts'
import { fulfillmentErrors } from './errors.ts'

export const listReturns = queryProcedure('orders:read')
  .meta(describeListRoute('returns', "List an order's returns", 'Fulfilment'))
  .input(z.strictObject({ id: orderIdParam, ...listParameters(newestFirst, 'reasons') }))
  .output(listOf(orderReturn))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const { db } = ctx
    const { currency } = await requireOrder(ctx, id)
    const where: Prisma.ReturnWhereInput = { orderId: id, ...toSearchFilter(input.q, 'reason') }
    return paginate(input, {
      path: href`/orders/${id}/returns`,
      sorting: newestFirst,
      where,
      count: (filter) => db.return.count(filter),
      find: (query) => db.return.findMany(query),
      present: (row) => presentReturn(row, currency),
    })
  })

export const getReturn = queryProcedure('orders:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/orders/{id}/returns/{returnId}',
      tags: ['Fulfilment'],
      summary: 'Get a return',
      lastModified: 'createdAt',
      errors: ['ORDER_NOT_FOUND', 'RETURN_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: orderIdParam, returnId: pathId.meta(returnDocs.id) }))
  .output(orderReturn)
  .query(async ({ ctx, input: { id, returnId } }) => {
    const { db } = ctx
    const { currency } = await requireOrder(ctx, id)
    const row = await db.return.findUnique({ where: { id: returnId, orderId: id } })
    if (!row) throw createError(fulfillmentErrors.RETURN_NOT_FOUND, returnId)
    return presentReturn(row, currency)
  })
