import Big from 'big.js'
import { refusal } from '../errors/refusal.ts'
import type { PAYMENT_STATUSES } from '../orders/schemas.ts'

/** As text, or as the database's decimals. */
export type Balance = Record<'totalAmount' | 'paidAmount' | 'refundedAmount', { toString: () => string }>

const big = (amount: Balance['totalAmount']): Big => new Big(amount.toString())

export function isPaidInPart({ paidAmount }: Balance): boolean {
  return big(paidAmount).gt(0)
}

export function outstanding({ totalAmount, paidAmount }: Balance): Big {
  return big(totalAmount).minus(big(paidAmount))
}

/** A marketplace collects the money itself, so an order with no payment on record can still be refunded. */
export function refundable(order: Balance): Big {
  return big(isPaidInPart(order) ? order.paidAmount : order.totalAmount).minus(big(order.refundedAmount))
}

export function paymentStatusOf(order: Balance): (typeof PAYMENT_STATUSES)[number] {
  if (big(order.refundedAmount).gt(0)) return refundable(order).gt(0) ? 'PARTIALLY_REFUNDED' : 'REFUNDED'
  if (!isPaidInPart(order)) return 'UNPAID'
  return outstanding(order).gt(0) ? 'PARTIALLY_PAID' : 'PAID'
}

export function requireSameCurrency(order: Balance & { currency: string }, currency: string): void {
  if (currency !== order.currency && paymentStatusOf(order) !== 'UNPAID') {
    throw refusal('PAYMENT_CURRENCY_FIXED', order.currency).at(['currency'])
  }
}
