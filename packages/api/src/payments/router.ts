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
import { newPayment } from './inputs.ts'
import { presentPayment } from './present.ts'
import { recordPayment } from './record.ts'
import { aboutPayment, payment } from './schemas.ts'

const tags = ['Payments']
const creates = '/orders/{orderId}/payments/{id}'

const create = procedure('orders:write')
  .meta(
    stepRoute('payments', {
      tags,
      creates,
      summary: 'Record a payment',
      errors: ['ORDER_ALREADY_PAID', 'PAYMENT_TOO_LARGE'],
    }),
  )
  .input(newPayment)
  .output(payment)
  .mutation(({ ctx, input }) => recordPayment(ctx, 'PAYMENT', input))

const refund = procedure('orders:write')
  .meta(stepRoute('refunds', { tags, creates, summary: 'Record a refund', errors: ['REFUND_TOO_LARGE'] }))
  .input(newPayment)
  .output(payment)
  .mutation(({ ctx, input }) => recordPayment(ctx, 'REFUND', input))

const list = procedure('orders:read')
  .meta(partRoute('payments', "List an order's payments and refunds", 'Payments'))
  .input(z.strictObject({ id: orderReference, ...listParameters(newestFirst, 'references') }))
  .output(listOf(payment))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const { tx } = ctx
    const { currency } = await requireOrder(ctx, id)
    const where: Prisma.PaymentWhereInput = { orderId: id, ...searching(input.q, 'reference') }
    return paginate(input, {
      path: href`/orders/${id}/payments`,
      sorting: newestFirst,
      where,
      count: (filter) => tx.payment.count(filter),
      find: (window) => tx.payment.findMany(window),
      present: (row) => presentPayment(row, currency),
    })
  })

const get = procedure('orders:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/orders/{id}/payments/{paymentId}',
      tags,
      summary: 'Get a payment or refund',
      lastModified: 'createdAt',
      errors: ['ORDER_NOT_FOUND', 'PAYMENT_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: orderReference, paymentId: reference.meta(aboutPayment.id) }))
  .output(payment)
  .query(async ({ ctx, input: { id, paymentId } }) => {
    const { tx } = ctx
    const { currency } = await requireOrder(ctx, id)
    const row = await tx.payment.findUnique({ where: { id: paymentId, orderId: id } })
    if (!row) throw refusal('PAYMENT_NOT_FOUND', paymentId)
    return presentPayment(row, currency)
  })

export const paymentsRouter = router({ create, refund, list, get })
