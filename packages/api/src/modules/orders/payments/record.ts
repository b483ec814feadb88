import {
  addPayment,
  calculatePayable,
  calculateRefundable,
  calculateRefundCredit,
  compareAmounts,
  isPositive,
} from '@waybill/domain'
import type { z } from 'zod'
import { createError } from '../../../platform/errors/api-error.ts'
import { createId } from '../../../platform/ids.ts'
import { mutationProcedure } from '../../../platform/procedure.ts'
import type { UnitOfWork } from '../../../platform/unit-of-work.ts'
import { orderErrors } from '../errors.ts'
import { formatMoney } from '../format-money.ts'
import { type LockedOrder, lockOrder } from '../lock.ts'
import { paymentErrors } from '../payment-errors.ts'
import { presentPayment } from '../present.ts'
import { requireMinorUnits } from '../pricing.ts'
import { describeActionRoute } from '../routes.ts'
import { saveOrder } from '../save.ts'
import { newPayment } from '../schemas/inputs.ts'
import { payment, type Payment } from '../schemas/payment.ts'

const route = { tags: ['Payments'], creates: '/orders/{orderId}/payments/{id}' as const }

export const createPayment = mutationProcedure('orders:write')
  .meta(
    describeActionRoute('payments', {
      ...route,
      summary: 'Record a payment',
      description: "It cannot exceed the order's `balanceAmount`.",
      errors: ['ORDER_ALREADY_PAID', 'PAYMENT_TOO_LARGE'],
    }),
  )
  .input(newPayment)
  .output(payment)
  .mutation(async ({ ctx: { uow }, input }) => recordPayment(uow, await lockOrder(uow, 'pay', input), input))

export const createRefund = mutationProcedure('orders:write')
  .meta(
    describeActionRoute('refunds', {
      ...route,
      summary: 'Record a refund',
      description:
        'It first gives back what was overpaid. The rest is a credit, which the buyer does not owe again.',
      errors: ['REFUND_TOO_LARGE'],
    }),
  )
  .input(newPayment)
  .output(payment)
  .mutation(async ({ ctx: { uow }, input }) =>
    recordRefund(uow, await lockOrder(uow, 'refund', input), input),
  )

type NewPayment = Pick<z.output<typeof newPayment>, 'amount' | 'reference'>

export function recordPayment(
  uow: UnitOfWork,
  order: LockedOrder,
  { amount, reference }: NewPayment,
): Promise<Payment> {
  requireMinorUnits({ amount }, order.currency)
  const payable = calculatePayable(order)
  if (!isPositive(payable)) throw createError(orderErrors.ORDER_ALREADY_PAID)
  if (compareAmounts(amount, payable) > 0)
    throw createError(paymentErrors.PAYMENT_TOO_LARGE, formatMoney(payable, order.currency)).at(['amount'])
  return insertPayment(uow, order, { kind: 'PAYMENT', amount, reference, creditAmount: '0' })
}

/** `field` is where the caller gave the amount. */
export function recordRefund(
  uow: UnitOfWork,
  order: LockedOrder,
  { amount, reference }: NewPayment,
  field = 'amount',
): Promise<Payment> {
  requireMinorUnits({ [field]: amount }, order.currency)
  const refundable = calculateRefundable(order)
  if (compareAmounts(amount, refundable) > 0)
    throw createError(paymentErrors.REFUND_TOO_LARGE, {
      refundable: formatMoney(refundable, order.currency),
    }).at([field])
  return insertPayment(uow, order, {
    kind: 'REFUND',
    amount,
    reference,
    creditAmount: calculateRefundCredit(order, amount),
  })
}

async function insertPayment(
  uow: UnitOfWork,
  order: LockedOrder,
  record: NewPayment & Pick<Payment, 'kind' | 'creditAmount'>,
): Promise<Payment> {
  const data = { id: createId('pay'), orderId: order.id, currency: order.currency, ...record }
  const created = presentPayment(await uow.db.payment.create({ data }))
  await saveOrder(uow, addPayment(order, record), {
    type: record.kind === 'REFUND' ? 'order.refunded' : 'order.paid',
    paymentId: created.id,
    amount: created.amount,
  })
  return created
}
