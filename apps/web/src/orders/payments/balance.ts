// Suggested amounts for forms. The server decides what it accepts.
import { formatAmount, lineTotalOf } from '@waybill/domain'
import Big from 'big.js'
import type { Order } from '@/api/trpc.ts'

type Balance = Pick<Order, 'currency' | 'totalAmount' | 'paidAmount' | 'refundedAmount'>

function formatIfPositive(amount: Big, currency: string): string | null {
  return amount.gt(0) ? formatAmount(amount, currency) : null
}

export function getOutstandingAmount({ totalAmount, paidAmount, currency }: Balance): string | null {
  return formatIfPositive(new Big(totalAmount).minus(paidAmount), currency)
}

/** A marketplace collects the money itself, so with no payment on record the total can be refunded. */
export function getRefundableAmount({
  totalAmount,
  paidAmount,
  refundedAmount,
  currency,
}: Balance): string | null {
  return formatIfPositive(
    new Big(new Big(paidAmount).gt(0) ? paidAmount : totalAmount).minus(refundedAmount),
    currency,
  )
}

/** The price of returned units, as far as it can still be refunded. */
export function suggestRefund(
  order: Balance & { items: { id: string; unitPrice: string }[] },
  returned: readonly { itemId: string; quantity: number }[],
): string | null {
  const prices = new Map(order.items.map(({ id, unitPrice }) => [id, unitPrice]))
  const price = returned
    .filter(({ quantity }) => quantity > 0 && Number.isSafeInteger(quantity))
    .reduce(
      (sum, { itemId, quantity }) =>
        sum.plus(lineTotalOf(prices.get(itemId) ?? '0', quantity, order.currency)),
      new Big(0),
    )
  const refundable = getRefundableAmount(order)
  return price.gt(refundable ?? 0) ? refundable : formatIfPositive(price, order.currency)
}
