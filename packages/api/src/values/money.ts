import Big from 'big.js'
import { data as iso4217 } from 'currency-codes'
import { z } from 'zod'
import { rule } from './rules.ts'

// ISO 4217 rather than Intl, whose digits follow display habits and change between Node versions.
const MINOR_DIGITS = new Map(iso4217.map(({ code, digits }) => [code, digits]))

export const CURRENCIES = [...MINOR_DIGITS.keys()]

export const currency = z
  .string()
  .refine((value) => MINOR_DIGITS.has(value), rule('currency'))
  .meta({ examples: ['USD'] })

function decimal(pattern: RegExp, message: { error: string }): z.ZodType<string, string | number> {
  return z
    .union([z.string().max(40), z.number()], message)
    .refine((value) => pattern.test(String(value)), message)
    .transform((value) => String(value).replace(/^0+(?=\d)/, ''))
}

/** Fifteen digits at most, which is what a JSON number carries exactly. */
export const amountInput = decimal(/^\d{1,11}(\.\d{1,4}0*)?$/, rule('amount'))

/** Only ever compared with the computed total, so it may be as large as that. */
export const totalInput = decimal(/^\d{1,22}(\.\d+)?$/, rule('total'))

export const amount = z.string().meta({ pattern: '^\\d+(\\.\\d+)?$', examples: ['199.98'] })

export function minorDigits(currencyCode: string): number {
  return MINOR_DIGITS.get(currencyCode) ?? 2
}

export function decimalsOf(value: string): number {
  return /\.(\d*?)0*$/.exec(value)?.[1]?.length ?? 0
}

/** Rounded half up, once. */
export function lineTotalOf(unitPrice: string, quantity: number, currencyCode: string): string {
  return new Big(unitPrice).times(quantity).toFixed(minorDigits(currencyCode), Big.roundHalfUp)
}

/** With the currency's own decimals, and more only where a unit price has them. Nothing is rounded. */
export function formatAmount(value: string | { toFixed: () => string }, currencyCode: string): string {
  const text = typeof value === 'string' ? value : value.toFixed()
  const digits = minorDigits(currencyCode)
  if (digits > 0 && text.at(-digits - 1) === '.') return text
  const [whole = '0', fraction = ''] = text.split('.')
  const decimals = fraction.replace(/0+$/, '').padEnd(digits, '0')
  return decimals ? `${whole}.${decimals}` : whole
}
