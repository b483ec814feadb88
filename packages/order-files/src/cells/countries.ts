/** Names in trade use that `Intl` does not give. */
const OTHER_NAMES: Record<string, string[]> = {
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

/** The ISO 3166 code for a country's code or name, or undefined when it cannot be placed. */
export function readCountry(text: string): string | undefined {
  codeByName ??= indexCountries()
  return codeByName.get(plain(text))
}

function plain(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('&', 'and')
    .replace(/[^\p{L}]/gu, '')
}

function indexCountries(): Map<string, string> {
  const namers = LANGUAGES.flatMap((language) =>
    (['long', 'short'] as const).map(
      (style) => new Intl.DisplayNames(language, { type: 'region', style, fallback: 'none' }),
    ),
  )
  const index = new Map<string, string>()
  for (const code of LETTERS.flatMap((first) => LETTERS.map((second) => first + second))) {
    const retired = new Intl.Locale('und', { region: code }).region !== code
    const names = namers.flatMap((namer) => namer.of(code) ?? [])
    if (retired || names.length === 0 || NOT_COUNTRIES.includes(code)) continue
    for (const name of [code, ...names, ...(OTHER_NAMES[code] ?? [])]) index.set(plain(name), code)
  }
  return index
}
