// Amounts to offer in a form. The server decides what it accepts.
import { formatAmount, lineTotalOf } from '@waybill/api/schemas'
import Big from 'big.js'
import type { Order } from '@/api/trpc.ts'

type Balance = Pick<Order, 'currency' | 'totalAmount' | 'paidAmount' | 'refundedAmount'>

function ifPositive(amount: Big, currency: string): string | null {
  return amount.gt(0) ? formatAmount(amount, currency) : null
}

export function outstanding({ totalAmount, paidAmount, currency }: Balance): string | null {
  return ifPositive(new Big(totalAmount).minus(paidAmount), currency)
}

/** A marketplace collects the money itself, so with no payment on record the total can be refunded. */
export function refundable({ totalAmount, paidAmount, refundedAmount, currency }: Balance): string | null {
  return ifPositive(
    new Big(new Big(paidAmount).gt(0) ? paidAmount : totalAmount).minus(refundedAmount),
    currency,
  )
}

/** The price of returned units, as far as it can still be refunded. */
export function refundFor(
  order: Balance & { items: { id: string; unitPrice: string }[] },
  portions: readonly { itemId: string; quantity: number }[],
): string | null {
  const prices = new Map(order.items.map(({ id, unitPrice }) => [id, unitPrice]))
  const price = portions
    .filter(({ quantity }) => quantity > 0 && Number.isSafeInteger(quantity))
    .reduce(
      (sum, { itemId, quantity }) =>
        sum.plus(lineTotalOf(prices.get(itemId) ?? '0', quantity, order.currency)),
      new Big(0),
    )
  const most = refundable(order)
  return price.gt(most ?? 0) ? most : ifPositive(price, order.currency)
}
