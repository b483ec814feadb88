import {
  calculateLineTotal,
  calculateTotals,
  compareAmounts,
  fitsMinorUnit,
  getMinorDigits,
  type UnpricedLine,
} from '@waybill/domain'
import { msg } from '@waybill/i18n'
import { createError } from '../../platform/errors/api-error.ts'
import { createValidationError } from '../../platform/errors/validation.ts'
import { orderErrors } from './errors.ts'
import type { NewOrder } from './schemas/inputs.ts'

export interface DraftLine extends UnpricedLine {
  skuId: string | null
  name: string
  shippedQuantity?: number | undefined
  cancelledQuantity?: number | undefined
}

export interface OrderAmounts {
  currency: string
  subtotalAmount: string
  discountAmount: string
  shippingAmount: string
  taxAmount: string
  taxIncluded: boolean
  totalAmount: string
}

export type WithLineTotal<Line> = Line & { lineTotal: string }

type GivenAmounts = Pick<NewOrder, Exclude<keyof OrderAmounts, 'subtotalAmount'>>

/** Fills in defaults, has the domain work out every amount, and rejects amounts that do not add up. */
export function priceOrder<Line extends DraftLine>(
  lines: readonly Line[],
  given: GivenAmounts,
): OrderAmounts & { items: WithLineTotal<Line>[] } {
  const currency = given.currency ?? 'USD'
  const amounts = {
    discountAmount: given.discountAmount ?? '0',
    shippingAmount: given.shippingAmount ?? '0',
    taxAmount: given.taxAmount ?? '0',
  }
  requireMinorUnits(amounts, currency)
  const charges = { ...amounts, taxIncluded: given.taxIncluded ?? false }
  // In Node 20, a spread that adds a field takes six times as long, and every line of an import passes here.
  const items = lines.map((line) =>
    Object.assign({}, line, { lineTotal: calculateLineTotal(line, currency) }),
  )
  const totals = calculateTotals(
    items.map(({ lineTotal }) => lineTotal),
    charges,
    currency,
  )

  const computed = totals.totalAmount
  if (compareAmounts(computed, '0') < 0)
    throw createError(orderErrors.ORDER_AMOUNT_MISMATCH, { computed }).at(['discountAmount'])
  if (given.totalAmount && compareAmounts(computed, given.totalAmount) !== 0)
    throw createError(orderErrors.ORDER_AMOUNT_MISMATCH, { computed, given: given.totalAmount }).at([
      'totalAmount',
    ])
  return { currency, items, ...charges, ...totals }
}

/** Rejects amounts with more decimals than the currency has. They are keyed by the field that gave them. */
export function requireMinorUnits(amounts: Record<string, string>, currency: string): void {
  const fields = Object.entries(amounts).flatMap(([field, amount]) =>
    fitsMinorUnit(amount, currency) ? [] : field,
  )
  if (fields.length === 0) return
  const digits = getMinorDigits(currency)
  const detail = msg(`${currency} has ${digits} decimals.`, `${currency} 只有 ${digits} 位小数。`)
  throw createValidationError(...fields.map((field) => ({ path: [field], detail })))
}
