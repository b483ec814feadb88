import Big from 'big.js'
import { data as iso4217 } from 'currency-codes'

/** An exact decimal: text such as `"19.99"`, or a decimal object such as Prisma's. Never a float. */
export type Amount = string | { toFixed: () => string }

// ISO 4217 rather than Intl, whose digits follow display habits and change between Node versions.
const MINOR_DIGITS = new Map(iso4217.map(({ code, digits }) => [code, digits]))

export const CURRENCIES = [...MINOR_DIGITS.keys()]

export function isCurrency(code: string): boolean {
  return MINOR_DIGITS.has(code)
}

/** How many decimals the currency has: 2 for USD, 0 for JPY. */
export function getMinorDigits(currency: string): number {
  return MINOR_DIGITS.get(currency) ?? 2
}

/** False for an amount such as 0.005 USD, which nobody can pay. */
export function fitsMinorUnit(amount: string, currency: string): boolean {
  return (/\.(\d*?)0*$/.exec(amount)?.[1]?.length ?? 0) <= getMinorDigits(currency)
}

export function toBig(amount: Amount): Big {
  if (amount instanceof Big) return amount
  return new Big(typeof amount === 'string' ? amount : amount.toFixed())
}

export function sumAmounts(amounts: readonly Amount[]): Big {
  return amounts.reduce<Big>((sum, amount) => sum.plus(toBig(amount)), new Big(0))
}

/** Negative when `a` is less than `b`, 0 when they are equal, and positive otherwise. */
export function compareAmounts(a: Amount, b: Amount): number {
  return toBig(a).cmp(toBig(b))
}

export function isPositive(amount: Amount): boolean {
  return toBig(amount).gt(0)
}

export function clampToZero(amount: Big): Big {
  return amount.lt(0) ? new Big(0) : amount
}

/** Half up, to the currency's minor unit. */
export function roundAmount(amount: Big, currency: string): string {
  return amount.toFixed(getMinorDigits(currency), Big.roundHalfUp)
}

/** With the currency's own decimals, and more only where a unit price has them. Nothing is rounded. */
export function formatAmount(amount: Amount, currency: string): string {
  const text = typeof amount === 'string' ? amount : amount.toFixed()
  const digits = getMinorDigits(currency)
  if (digits > 0 && text.at(-digits - 1) === '.') return text
  const [whole = '0', fraction = ''] = text.split('.')
  const decimals = fraction.replace(/0+$/, '').padEnd(digits, '0')
  return decimals ? `${whole}.${decimals}` : whole
}
