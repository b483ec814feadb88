import Big from 'big.js'
import { type Amount, clampToZero, formatAmount, roundAmount, sumAmounts, toBig } from './money.ts'

/** What an order has besides its lines. */
export interface Charges {
  discountAmount: Amount
  shippingAmount: Amount
  taxAmount: Amount
  /** The tax is inside the prices, and so is not added. */
  taxIncluded: boolean
}

export interface UnpricedLine {
  quantity: number
  unitPrice: string
  /** Some sources give the line's total, which then need not be a multiple of any unit price. */
  lineTotal?: string | undefined
}

/** Rounded once for the line, never for each unit. */
export function calculateLineTotal(
  { quantity, unitPrice, lineTotal }: UnpricedLine,
  currency: string,
): string {
  return roundAmount(
    lineTotal === undefined ? new Big(unitPrice).times(quantity) : new Big(lineTotal),
    currency,
  )
}

/** The total is negative when the discount is too large. No such order is stored. */
export function calculateTotals(
  lineTotals: readonly Amount[],
  charges: Charges,
  currency: string,
): { subtotalAmount: string; totalAmount: string } {
  const subtotal = sumAmounts(lineTotals)
  const total = applyDiscountAndTax(subtotal, charges).plus(toBig(charges.shippingAmount))
  return { subtotalAmount: formatAmount(subtotal, currency), totalAmount: formatAmount(total, currency) }
}

function applyDiscountAndTax(subtotal: Big, { discountAmount, taxAmount, taxIncluded }: Charges): Big {
  return subtotal.minus(toBig(discountAmount)).plus(taxIncluded ? 0 : toBig(taxAmount))
}

export interface PricedOrder extends Charges {
  currency: string
  subtotalAmount: Amount
}

/** Some units of one line. */
export interface LineUnits<Line> {
  item: Line
  quantity: number
}

/** Division leaves an error in the 20th decimal, which must not decide an exact half. */
const EXACT_DECIMALS = 14

/**
 * What some units of an order are worth: their price, less their share of the discount, plus their share of the tax.
 * Shares go by line value. Shipping is no part of it.
 */
export function calculateUnitsValue(
  order: PricedOrder,
  units: readonly LineUnits<{ quantity: number; lineTotal: Amount }>[],
): string {
  const subtotal = toBig(order.subtotalAmount)
  if (subtotal.eq(0)) return formatAmount('0', order.currency)
  // A discount that also covers the shipping makes the goods free, and no less than that.
  const goods = clampToZero(applyDiscountAndTax(subtotal, order))
  const shares = units.map(({ item, quantity }) =>
    goods.times(toBig(item.lineTotal)).times(quantity).div(subtotal.times(item.quantity)),
  )
  return roundAmount(sumAmounts(shares).round(EXACT_DECIMALS), order.currency)
}
