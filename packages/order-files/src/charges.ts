import Big from 'big.js'
import type { FileLine, FileOrder } from './file-order.ts'

/** One way to read what an order has besides its lines. */
export interface Charges {
  discount: Big
  shipping: Big
  tax: Big
  taxIncluded: boolean
}

export function total(amounts: Big.BigSource[]): Big {
  return amounts.reduce<Big>((sum, amount) => sum.plus(amount), new Big(0))
}

export function subtotalOf(lines: FileLine[]): Big {
  return total(
    lines.map(({ lineTotal, unitPrice, quantity }) => lineTotal ?? new Big(unitPrice).times(quantity)),
  )
}

/**
 * Files seldom say whether their tax is inside the prices, but their total shows it. Takes the first reading
 * that adds up to the total, or else the first of all.
 */
export function withCharges(order: FileOrder, usual: Charges, ...others: Charges[]): FileOrder {
  const [stated] = order.statedTotals
  const addsUp = ({ discount, shipping, tax, taxIncluded }: Charges): boolean =>
    stated !== undefined &&
    subtotalOf(order.lines)
      .minus(discount)
      .plus(shipping)
      .plus(taxIncluded ? 0 : tax)
      .eq(stated.total)
  const { discount, shipping, tax, taxIncluded } = [usual, ...others].find(addsUp) ?? usual
  return {
    ...order,
    discountAmount: discount.toFixed(),
    shippingAmount: shipping.toFixed(),
    taxAmount: tax.toFixed(),
    taxIncluded,
  }
}
