import { calculateLineTotal, calculateTotals, getMinorDigits, sumAmounts } from '@waybill/domain'
import Big from 'big.js'
import type { FileOrder } from './file-order.ts'

/** One way to read what an order has besides its lines. */
export interface ChargesReading {
  discount: Big
  shipping: Big
  tax: Big
  taxIncluded: boolean
}

export function calculateSubtotal({ lines, currency }: FileOrder): Big {
  return sumAmounts(lines.map((line) => calculateLineTotal(line, currency)))
}

/** Files seldom say whether their tax is inside the prices, but their total shows it. Without a match, `usual` holds. */
export function withCharges(order: FileOrder, usual: ChargesReading, ...others: ChargesReading[]): FileOrder {
  const { discount, shipping, tax, taxIncluded } = findMatchingReading(order, [usual, ...others]) ?? usual
  return {
    ...order,
    discountAmount: discount.toFixed(),
    shippingAmount: shipping.toFixed(),
    taxAmount: tax.toFixed(),
    taxIncluded,
  }
}

/**
 * The first reading that comes closest to the stated total. A source that rounds its total and not its lines may be off
 * by half a minor unit for each line.
 */
function findMatchingReading(order: FileOrder, readings: ChargesReading[]): ChargesReading | undefined {
  const [stated] = order.statedTotals
  if (!stated) return undefined
  const subtotal = calculateSubtotal(order)
  const tolerance = new Big(order.lines.length).div(2 * 10 ** getMinorDigits(order.currency))
  return readings
    .map((reading) => {
      const { discount, shipping, tax, taxIncluded } = reading
      const charges = { discountAmount: discount, shippingAmount: shipping, taxAmount: tax, taxIncluded }
      return {
        reading,
        error: new Big(calculateTotals([subtotal], charges, order.currency).totalAmount)
          .minus(stated.total)
          .abs(),
      }
    })
    .filter(({ error }) => error.lte(tolerance))
    .sort((a, b) => a.error.cmp(b.error))[0]?.reading
}
