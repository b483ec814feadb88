import { calculateLineTotal, calculateTotals, getMinorDigits, sumAmounts } from '@waybill/domain'
import Big from 'big.js'
import type { FileOrder } from './file-order.ts'

/** One interpretation of an order's discount, shipping and tax. */
export interface Charges {
  discount: Big
  shipping: Big
  tax: Big
  taxIncluded: boolean
}

export function calculateSubtotal({ lines, currency }: FileOrder): Big {
  return sumAmounts(lines.map((line) => calculateLineTotal(line, currency)))
}

/**
 * Files rarely say whether prices include tax, so this picks the charges that match the stated total, or else
 * `fallback`.
 */
export function applyCharges(order: FileOrder, fallback: Charges, ...alternatives: Charges[]): FileOrder {
  const { discount, shipping, tax, taxIncluded } =
    findMatchingCharges(order, [fallback, ...alternatives]) ?? fallback
  return {
    ...order,
    discountAmount: discount.toFixed(),
    shippingAmount: shipping.toFixed(),
    taxAmount: tax.toFixed(),
    taxIncluded,
  }
}

/**
 * Finds the first candidate that comes closest to the stated total. A source that rounds its total but not its lines
 * may be off by half a minor unit per line.
 */
function findMatchingCharges(order: FileOrder, candidates: Charges[]): Charges | undefined {
  const [stated] = order.statedTotals
  if (!stated) return undefined
  const subtotal = calculateSubtotal(order)
  const tolerance = new Big(order.lines.length).div(2 * 10 ** getMinorDigits(order.currency))
  return candidates
    .map((candidate) => {
      const { discount, shipping, tax, taxIncluded } = candidate
      const charges = { discountAmount: discount, shippingAmount: shipping, taxAmount: tax, taxIncluded }
      return {
        reading: candidate,
        difference: new Big(calculateTotals([subtotal], charges, order.currency).totalAmount)
          .minus(stated.total)
          .abs(),
      }
    })
    .filter(({ difference }) => difference.lte(tolerance))
    .sort((a, b) => a.difference.cmp(b.difference))[0]?.reading
}
