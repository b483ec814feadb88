/** Common country names that `Intl` does not know. */
const ALIASES: Record<string, string[]> = {
  AE: ['UAE'],
  CI: ['Ivory Coast'],
  CZ: ['Czech Republic'],
  GB: ['Great Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland', 'GBR'],
  IE: ['Eire', 'Republic of Ireland'],
  KR: ['Republic of Korea', 'Korea, South'],
  NL: ['Holland', 'The Netherlands'],
  RU: ['Russian Federation'],
  TR: ['Turkey'],
  US: ['USA', 'United States of America'],
  VN: ['Viet Nam'],
  ZA: ['RSA'],
}

const LANGUAGES = ['en', 'de', 'fr', 'es', 'zh']
const NOT_COUNTRIES = ['EU', 'EZ', 'UN', 'QO', 'XA', 'XB', 'ZZ']
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']

let codeByName: Map<string, string> | undefined

/** Returns the ISO 3166 code for a country code or name, or undefined if it is unknown. */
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
  for (const code of LETTERS.flatMap((first) => LETTERS.map((second) => first + second))) {
    const retired = new Intl.Locale('und', { region: code }).region !== code
    const names = displayNames.flatMap((display) => display.of(code) ?? [])
    if (retired || names.length === 0 || NOT_COUNTRIES.includes(code)) continue
    for (const name of [code, ...names, ...(ALIASES[code] ?? [])]) index.set(normalizeName(name), code)
  }
  return index
}
