import type { Prisma } from '@waybill/db'
import { z } from 'zod'
import { createError } from '../../../platform/errors/api-error.ts'
import { paginate, toSearchFilter } from '../../../platform/lists/paginate.ts'
import { listOf, listParameters, newestFirst } from '../../../platform/lists/schemas.ts'
import { href } from '../../../platform/paths.ts'
import { queryProcedure } from '../../../platform/procedure.ts'
import { paymentErrors } from '../payment-errors.ts'
import { presentPayment } from '../present.ts'
import { requireOrder } from '../read.ts'
import { describeListRoute } from '../routes.ts'
import { orderIdParam, paymentIdParam } from '../schemas/inputs.ts'
import { payment } from '../schemas/payment.ts'

export const listPayments = queryProcedure('orders:read')
  .meta(describeListRoute('payments', "List an order's payments and refunds", 'Payments'))
  .input(z.strictObject({ id: orderIdParam, ...listParameters(newestFirst, 'references') }))
  .output(listOf(payment))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const { db } = ctx
    await requireOrder(ctx, id)
    const where: Prisma.PaymentWhereInput = { orderId: id, ...toSearchFilter(input.q, 'reference') }
    return paginate(input, {
      path: href`/orders/${id}/payments`,
      sorting: newestFirst,
      where,
      count: (filter) => db.payment.count(filter),
      find: (query) => db.payment.findMany(query),
      present: presentPayment,
    })
  })

export const getPayment = queryProcedure('orders:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/orders/{id}/payments/{paymentId}',
      tags: ['Payments'],
      summary: 'Get a payment or refund',
      lastModified: 'updatedAt',
      errors: ['ORDER_NOT_FOUND', 'PAYMENT_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: orderIdParam, paymentId: paymentIdParam }))
  .output(payment)
  .query(async ({ ctx, input: { id, paymentId } }) => {
    const { db } = ctx
    await requireOrder(ctx, id)
    const row = await db.payment.findUnique({ where: { id: paymentId, orderId: id } })
    if (!row) throw createError(paymentErrors.PAYMENT_NOT_FOUND, paymentId)
    return presentPayment(row)
  })
