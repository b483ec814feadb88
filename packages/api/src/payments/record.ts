import type { PaymentKind } from '@waybill/db'
import Big from 'big.js'
import type { z } from 'zod'
import type { WriteContext } from '../context.ts'
import { refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import { lockFor } from '../orders/lock.ts'
import { requireWholeMinorUnits } from '../orders/pricing.ts'
import { requireOrder } from '../orders/read.ts'
import { takeSteps } from '../orders/timeline.ts'
import { formatAmount } from '../values/money.ts'
import { outstanding, paymentStatusOf, refundable } from './balance.ts'
import type { newPayment } from './inputs.ts'
import { presentPayment } from './present.ts'
import type { Payment } from './schemas.ts'

/** `field` is where the caller gave the amount. */
export async function recordPayment(
  ctx: WriteContext,
  kind: PaymentKind,
  input: z.output<typeof newPayment>,
  field = 'amount',
): Promise<Payment> {
  const { tx } = ctx
  const isRefund = kind === 'REFUND'
  const locked = await lockFor(ctx, isRefund ? 'refund' : 'pay', input)
  const order = await requireOrder(ctx, input.id)
  const { id: orderId, currency } = order
  requireWholeMinorUnits({ [field]: input.amount }, currency)

  const most = isRefund ? refundable(order) : outstanding(order)
  if (!isRefund && most.lte(0)) throw refusal('ORDER_ALREADY_PAID')
  if (most.lt(input.amount)) {
    const left = formatAmount(most.lt(0) ? '0' : most, currency)
    throw refusal(isRefund ? 'REFUND_TOO_LARGE' : 'PAYMENT_TOO_LARGE', `${left} ${currency}`).at([field])
  }

  const sum = isRefund ? 'refundedAmount' : 'paidAmount'
  const change = { [sum]: new Big(order[sum].toFixed()).plus(input.amount).toFixed() }
  await tx.order.update({
    where: { id: orderId },
    data: { ...change, paymentStatus: paymentStatusOf({ ...order, ...change }) },
  })
  const row = await tx.payment.create({
    data: { id: newId('pay'), orderId, kind, amount: input.amount, reference: input.reference },
  })
  const recorded = presentPayment(row, currency)
  await takeSteps(ctx, [
    {
      order: locked,
      type: isRefund ? 'order.refunded' : 'order.paid',
      to: locked,
      particulars: { amount: recorded.amount },
    },
  ])
  return recorded
}
