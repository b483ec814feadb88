import { formatAmount, removePayment } from '@waybill/domain'
import type { z } from 'zod'
import { createError } from '../../../platform/errors/api-error.ts'
import { mutationProcedure } from '../../../platform/procedure.ts'
import type { UnitOfWork } from '../../../platform/unit-of-work.ts'
import { lockOrder } from '../lock.ts'
import { paymentErrors } from '../payment-errors.ts'
import { readOrder } from '../read.ts'
import { describeActionRoute } from '../routes.ts'
import { saveOrder } from '../save.ts'
import { orderActionInput, paymentIdParam } from '../schemas/inputs.ts'
import { order } from '../schemas/order.ts'
import { requireWithinRefundLimit } from './refund-limit.ts'

const paymentToVoid = orderActionInput.extend({ paymentId: paymentIdParam })

export const voidPayment = mutationProcedure('orders:write')
  .meta(
    describeActionRoute('payments/{paymentId}/void', {
      tags: ['Payments'],
      summary: 'Void a payment or refund',
      description:
        "Undoes one that was recorded by mistake. It stays listed, with `voidedAt`. A refund's credit goes with it, and other refunds keep theirs.",
      errors: ['PAYMENT_NOT_FOUND', 'PAYMENT_ALREADY_VOIDED', 'REFUND_TOO_LARGE'],
    }),
  )
  .input(paymentToVoid)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await markVoided(ctx.uow, input)
    return readOrder(ctx, input.id)
  })

async function markVoided(
  uow: UnitOfWork,
  { paymentId, ...input }: z.output<typeof paymentToVoid>,
): Promise<void> {
  const current = await lockOrder(uow, 'voidPayment', input)
  const record = await uow.db.payment.findUnique({ where: { id: paymentId, orderId: current.id } })
  if (!record) throw createError(paymentErrors.PAYMENT_NOT_FOUND, paymentId)
  if (record.voidedAt) throw createError(paymentErrors.PAYMENT_ALREADY_VOIDED)

  const without = removePayment(current, record)
  requireWithinRefundLimit(current, without)
  await uow.db.payment.update({ where: { id: paymentId }, data: { voidedAt: new Date() } })
  await saveOrder(uow, without, {
    type: 'payment.voided',
    paymentId,
    amount: formatAmount(record.amount, record.currency),
  })
}
