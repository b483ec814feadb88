import { z } from 'zod'
import { rule } from './rules.ts'

const LONE_SURROGATE = /\p{Surrogate}/u

/** Text that PostgreSQL stores exactly as it was given. */
export function text(max: number): z.ZodString {
  return z
    .string()
    .max(max)
    .refine((value) => !value.includes('\0'), rule('nul'))
    .refine((value) => !LONE_SURROGATE.test(value), rule('surrogate'))
}

export function filledText(max: number): z.ZodString {
  return text(max).regex(/\S/, rule('blank'))
}

/**
 * An ID in a path. A malformed one is that resource's 404 rather than a 400, so anything passes; characters
 * that the database could not be asked about are replaced by one that no ID holds.
 */
export const reference = z.string().overwrite((value) => value.replace(/[\0\p{Surrogate}]/gu, '\x1a'))

export const code = z.string().regex(/^[\w-]{1,50}$/, rule('code'))

export const email = text(254).regex(/^[^\s@]+@[^\s@]+$/, rule('email'))

const regions = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })

/** Groupings and retired codes have names too, but nothing can be sent to them. */
function isCountry(value: string): boolean {
  if (!/^[A-Z]{2}$/.test(value) || ['EU', 'EZ', 'UN', 'QO', 'XA', 'XB', 'ZZ'].includes(value)) return false
  return regions.of(value) !== undefined && new Intl.Locale('und', { region: value }).region === value
}

/** Asking `Intl` takes longer than checking the rest of an order. */
const countries = new Set<string>()

export const country = z
  .string()
  .refine((value) => countries.has(value) || (isCountry(value) && countries.add(value)), rule('country'))

/** A list, which may also be given as one value or as values between commas. */
export function oneOrMore<const Values extends readonly string[]>(
  values: Values,
): z.ZodType<Values[number][], Values[number] | Values[number][]> {
  return z.preprocess(
    (given: Values[number] | Values[number][]) => (typeof given === 'string' ? given.split(',') : given),
    z.array(z.enum(values)).min(1).max(50),
  )
}
