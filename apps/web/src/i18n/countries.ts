import { getCountryCodes } from '@waybill/domain'

export function formatCountry(code: string, locale: string): string {
  return /^[A-Z]{2}$/.test(code) ? (new Intl.DisplayNames(locale, { type: 'region' }).of(code) ?? code) : code
}

export function listCountryOptions(locale: string): { value: string; label: string }[] {
  return [...getCountryCodes()]
    .map((value) => ({ value, label: formatCountry(value, locale) }))
    .sort((a, b) => a.label.localeCompare(b.label, locale))
}
