import { type BillableOrder, exceedsRefundLimit, getRefundLimit } from '@waybill/domain'
import { createError } from '../../../platform/errors/api-error.ts'
import { formatMoney } from '../format-money.ts'
import { paymentErrors } from '../payment-errors.ts'

/** Rejects a change that would leave more refunded than was paid or, with no payment on record, than the total. */
export function requireWithinRefundLimit(before: BillableOrder, after: BillableOrder): void {
  if (!exceedsRefundLimit(before, after)) return
  throw createError(paymentErrors.REFUND_TOO_LARGE, {
    refunded: formatMoney(after.refundedAmount, after.currency),
    limit: formatMoney(getRefundLimit(after), after.currency),
  })
}
