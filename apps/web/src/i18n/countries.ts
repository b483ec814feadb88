import { newAddress } from '@waybill/api/schemas'

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']

export function formatCountry(code: string, locale: string): string {
  return /^[A-Z]{2}$/.test(code) ? (new Intl.DisplayNames(locale, { type: 'region' }).of(code) ?? code) : code
}

/** Intl cannot list regions, so every pair of letters is tested against the API's schema. */
export function listCountryOptions(locale: string): { value: string; label: string }[] {
  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .filter((code) => newAddress.shape.country.safeParse(code).success)
    .map((value) => ({ value, label: formatCountry(value, locale) }))
    .sort((a, b) => a.label.localeCompare(b.label, locale))
}
