import { createHash } from 'node:crypto'
import Big from 'big.js'
import { type FieldFault, invalid, refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'
import { extended } from '../values/extended.ts'
import { decimalsOf, lineTotalOf, minorDigits } from '../values/money.ts'
import type { NewOrder } from './inputs.ts'

export interface Line {
  skuId: string | null
  name: string
  quantity: number
  unitPrice: string
  /** A file may give the line's total, which then need not be a multiple of any unit price. */
  exactTotal?: string | undefined
}

export interface Priced<Each extends Line = Line> {
  currency: string
  items: (Each & { lineTotal: string })[]
  subtotalAmount: string
  discountAmount: string
  shippingAmount: string
  taxAmount: string
  taxIncluded: boolean
  totalAmount: string
}

const CHARGES = ['discountAmount', 'shippingAmount', 'taxAmount'] as const

type Terms = Pick<NewOrder, 'currency' | 'taxIncluded' | 'totalAmount' | (typeof CHARGES)[number]>

/** Works out every amount of an order, and refuses terms that do not add up. */
export function price<Each extends Line>(lines: readonly Each[], terms: Terms): Priced<Each> {
  const currency = terms.currency ?? 'USD'
  requireWholeMinorUnits(
    Object.fromEntries(CHARGES.map((charge) => [charge, terms[charge] ?? '0'])),
    currency,
  )
  const items = lines.map(
    (line) =>
      extended(line, {
        lineTotal:
          line.exactTotal === undefined
            ? lineTotalOf(line.unitPrice, line.quantity, currency)
            : lineTotalOf(line.exactTotal, 1, currency),
      }) as Each & { lineTotal: string },
  )
  const discountAmount = terms.discountAmount ?? '0'
  const shippingAmount = terms.shippingAmount ?? '0'
  const taxAmount = terms.taxAmount ?? '0'
  const taxIncluded = terms.taxIncluded ?? false

  const subtotal = items.reduce((sum, { lineTotal }) => sum.plus(lineTotal), new Big(0))
  const total = subtotal
    .minus(discountAmount)
    .plus(shippingAmount)
    .plus(taxIncluded ? 0 : taxAmount)
  const totalAmount = total.toFixed(minorDigits(currency))
  if (total.lt(0)) throw refusal('ORDER_AMOUNT_MISMATCH', { computed: totalAmount }).at(['discountAmount'])
  if (terms.totalAmount && !total.eq(terms.totalAmount)) {
    throw refusal('ORDER_AMOUNT_MISMATCH', { computed: totalAmount, given: terms.totalAmount }).at([
      'totalAmount',
    ])
  }

  const subtotalAmount = subtotal.toFixed(minorDigits(currency))
  return {
    currency,
    items,
    subtotalAmount,
    discountAmount,
    shippingAmount,
    taxAmount,
    taxIncluded,
    totalAmount,
  }
}

/** `amounts` are by the field that gave them. */
export function requireWholeMinorUnits(amounts: Record<string, string>, currency: string): void {
  const digits = minorDigits(currency)
  const faults = Object.entries(amounts)
    .filter(([, amount]) => decimalsOf(amount) > digits)
    .map(([field]): FieldFault => ({
      path: [field],
      detail: phrase(`${currency} has ${digits} decimals.`, `${currency} 只有 ${digits} 位小数。`),
    }))
  if (faults.length > 0) throw invalid(...faults)
}

interface Digested extends Pick<Priced, 'currency' | 'totalAmount'> {
  items: Pick<Priced['items'][number], 'skuId' | 'quantity' | 'lineTotal'>[]
}

/** Equal for two orders with the same lines and total, in any order of lines. Stored, so it must not change. */
export function digestOf({ currency, totalAmount, items }: Digested): string {
  const lines = items.map(({ skuId, quantity, lineTotal }) => JSON.stringify([skuId, quantity, lineTotal]))
  return createHash('sha256')
    .update([currency, totalAmount, ...lines.sort()].join('\n'))
    .digest('base64url')
    .slice(0, 22)
}
