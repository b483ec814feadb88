// What a form's amounts would do to an order. The rules are the domain's, and the server has the last word.
import { newPayment } from '@waybill/api/schemas'
import {
  addCredit,
  addPayment,
  type BillableOrder,
  calculateAmountOwed,
  calculatePayable,
  calculateRefundable,
  calculateRefundCredit,
  compareAmounts,
  fitsMinorUnit,
} from '@waybill/domain'

/** Null for text that is not an amount that can be paid, up to the limit. */
function parseAmount(text: string, limit: string, currency: string): string | null {
  const { data } = newPayment.shape.amount.safeParse(text.trim())
  return data !== undefined && fitsMinorUnit(data, currency) && compareAmounts(data, limit) <= 0 ? data : null
}

/** Null if the payment would be rejected. */
export function previewPayment(order: BillableOrder, text: string): BillableOrder | null {
  const amount = parseAmount(text, calculatePayable(order), order.currency)
  return amount === null ? null : addPayment(order, { kind: 'PAYMENT', amount, creditAmount: '0' })
}

/** Null if the refund would be rejected. */
export function previewRefund(
  order: BillableOrder,
  text: string,
): (BillableOrder & { refundCredit: string }) | null {
  const amount = parseAmount(text, calculateRefundable(order), order.currency)
  if (amount === null) return null
  const creditAmount = calculateRefundCredit(order, amount)
  return { ...addPayment(order, { kind: 'REFUND', amount, creditAmount }), refundCredit: creditAmount }
}

/** The credit applies before the refund, and either may be left out. Null if one would be rejected. */
export function previewReturn(
  order: BillableOrder,
  { creditAmount, refundAmount }: Record<'creditAmount' | 'refundAmount', string>,
): BillableOrder | null {
  const isLeftOut = (text: string): boolean => /^[0.\s]*$/.test(text)
  const credit = isLeftOut(creditAmount)
    ? '0'
    : parseAmount(creditAmount, calculateAmountOwed(order), order.currency)
  if (credit === null) return null
  const credited = addCredit(order, credit)
  return isLeftOut(refundAmount) ? credited : previewRefund(credited, refundAmount)
}
