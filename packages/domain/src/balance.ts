// What the buyer owes, and what payments, refunds and credits do to it.
import Big from 'big.js'
import { type Amount, clampToZero, formatAmount, isPositive, toBig } from './money.ts'
import { calculateUnitsValue, type PricedOrder } from './pricing.ts'

export const PAYMENT_STATUSES = [
  'UNPAID',
  'PARTIALLY_PAID',
  'PAID',
  'PARTIALLY_REFUNDED',
  'REFUNDED',
] as const

export type PaymentStatus = (typeof PAYMENT_STATUSES)[number]

/** An order, as far as its balance depends on it. Voided payments and refunds are in none of the sums. */
export interface BillableOrder extends PricedOrder {
  totalAmount: Amount
  paidAmount: Amount
  refundedAmount: Amount
  /** What returns and refunds have taken off the amount owed. */
  creditAmount: Amount
  items: readonly { quantity: number; cancelledQuantity: number; lineTotal: Amount }[]
}

export interface PaymentRecord {
  kind: 'PAYMENT' | 'REFUND'
  amount: Amount
  /** The part of a refund that was a credit. 0 for a payment. */
  creditAmount: Amount
}

/** Shipping stays owed unless the whole order is cancelled. */
export function calculateCancelledAmount(order: BillableOrder): string {
  const { items, currency } = order
  if (items.every((item) => item.cancelledQuantity === item.quantity))
    return formatAmount(order.totalAmount, currency)
  const cancelled = items.filter((item) => item.cancelledQuantity > 0)
  if (cancelled.length === 0) return formatAmount('0', currency)
  return calculateUnitsValue(
    order,
    cancelled.map((item) => ({ item, quantity: item.cancelledQuantity })),
  )
}

/** The total, less cancelled units and credits. Payments do not change it. */
export function calculateAmountOwed(order: BillableOrder): string {
  const owed = toBig(order.totalAmount)
    .minus(calculateCancelledAmount(order))
    .minus(toBig(order.creditAmount))
  return formatAmount(clampToZero(owed), order.currency)
}

/** A marketplace collects the money itself. A refund with no payment on record shows that it did. */
export function isPaidElsewhere(order: Pick<BillableOrder, 'paidAmount' | 'refundedAmount'>): boolean {
  return isPositive(order.refundedAmount) && !isPositive(order.paidAmount)
}

/** What is owed, less what was paid and not refunded. Below zero, the seller owes it back. */
export function calculateBalance(order: BillableOrder): string {
  if (isPaidElsewhere(order)) return formatAmount('0', order.currency)
  const kept = toBig(order.paidAmount).minus(toBig(order.refundedAmount))
  return formatAmount(new Big(calculateAmountOwed(order)).minus(kept), order.currency)
}

/** The largest payment that can be recorded now. */
export function calculatePayable(order: BillableOrder): string {
  return formatAmount(clampToZero(new Big(calculateBalance(order))), order.currency)
}

/** What the seller owes back. */
export function calculateOverpaid(order: BillableOrder): string {
  return formatAmount(clampToZero(new Big(calculateBalance(order)).neg()), order.currency)
}

/** The largest refund that can be recorded now. */
export function calculateRefundable(order: BillableOrder): string {
  return formatAmount(clampToZero(calculateUnrefunded(order)), order.currency)
}

/** All refunds together are limited by what was paid or, with no payment on record, by the total. */
export function getRefundLimit({ paidAmount, totalAmount }: BillableOrder): Amount {
  return isPositive(paidAmount) ? paidAmount : totalAmount
}

function calculateUnrefunded(order: BillableOrder): Big {
  return toBig(getRefundLimit(order)).minus(toBig(order.refundedAmount))
}

/**
 * Whether a change would leave more refunded than the limit. An order that was stored past the limit can still be
 * changed, in any way that does not take it further.
 */
export function exceedsRefundLimit(before: BillableOrder, after: BillableOrder): boolean {
  const left = calculateUnrefunded(after)
  return left.lt(0) && left.lt(calculateUnrefunded(before))
}

export function getPaymentStatus(order: BillableOrder): PaymentStatus {
  if (isPositive(order.refundedAmount))
    return isPositive(calculateRefundable(order)) ? 'PARTIALLY_REFUNDED' : 'REFUNDED'
  if (!isPositive(order.paidAmount)) return 'UNPAID'
  return isPositive(calculateBalance(order)) ? 'PARTIALLY_PAID' : 'PAID'
}

/** A refund first gives back what was overpaid. The rest is a credit, which the buyer does not owe again. */
export function calculateRefundCredit(order: BillableOrder, amount: Amount): string {
  return formatAmount(clampToZero(toBig(amount).minus(calculateOverpaid(order))), order.currency)
}

export function addCredit<Order extends BillableOrder>(order: Order, amount: Amount): Order {
  return { ...order, creditAmount: toBig(order.creditAmount).plus(toBig(amount)).toFixed() }
}

export function addPayment<Order extends BillableOrder>(order: Order, record: PaymentRecord): Order {
  return countPayment(order, record, 1)
}

/** Takes back the record's own credit. Other refunds keep theirs. */
export function removePayment<Order extends BillableOrder>(order: Order, record: PaymentRecord): Order {
  return countPayment(order, record, -1)
}

function countPayment<Order extends BillableOrder>(order: Order, record: PaymentRecord, sign: 1 | -1): Order {
  const field = record.kind === 'PAYMENT' ? 'paidAmount' : 'refundedAmount'
  return {
    ...addCredit(order, toBig(record.creditAmount).times(sign)),
    [field]: toBig(order[field]).plus(toBig(record.amount).times(sign)).toFixed(),
  }
}
