import { iso31661Alpha2ToAlpha3 } from 'iso-3166'

/** Common country names that `Intl` does not know. */
const ALIASES: Record<string, string[]> = {
  AE: ['UAE'],
  CI: ['Ivory Coast'],
  CZ: ['Czech Republic'],
  GB: ['Great Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland'],
  IE: ['Eire', 'Republic of Ireland'],
  KR: ['Republic of Korea', 'Korea, South'],
  NL: ['Holland', 'The Netherlands'],
  RU: ['Russian Federation'],
  TR: ['Turkey'],
  US: ['United States of America'],
  VN: ['Viet Nam'],
  ZA: ['RSA'],
}

const LANGUAGES = ['en', 'de', 'fr', 'es', 'zh']
const NOT_COUNTRIES = ['EU', 'EZ', 'UN', 'QO', 'XA', 'XB', 'ZZ']
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']

let countries: Set<string> | undefined
let codeByName: Map<string, string> | undefined

/** Two-letter ISO 3166 codes. Groupings and retired codes have names too, but nothing can be sent to them. */
export function getCountryCodes(): ReadonlySet<string> {
  if (countries) return countries
  // Intl cannot list regions, so every pair of letters is tried.
  const regions = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter(
    (code) =>
      !NOT_COUNTRIES.includes(code) &&
      regions.of(code) !== undefined &&
      new Intl.Locale('und', { region: code }).region === code,
  )
  return (countries = new Set(codes))
}

/** Returns the two-letter code for a country's code or name, or undefined if it is unknown. */
export function parseCountry(text: string): string | undefined {
  codeByName ??= indexCountries()
  return codeByName.get(normalizeName(text))
}

function normalizeName(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('&', 'and')
    .replace(/[^\p{L}]/gu, '')
}

function indexCountries(): Map<string, string> {
  const displayNames = LANGUAGES.flatMap((language) =>
    (['long', 'short'] as const).map(
      (style) => new Intl.DisplayNames(language, { type: 'region', style, fallback: 'none' }),
    ),
  )
  const index = new Map<string, string>()
  for (const code of getCountryCodes()) {
    const names = displayNames.flatMap((display) => display.of(code) ?? [])
    for (const name of [code, iso31661Alpha2ToAlpha3[code] ?? code, ...names, ...(ALIASES[code] ?? [])])
      index.set(normalizeName(name), code)
  }
  // The French "É.-U." would make "EU" the United States.
  for (const code of NOT_COUNTRIES) index.delete(normalizeName(code))
  return index
}
