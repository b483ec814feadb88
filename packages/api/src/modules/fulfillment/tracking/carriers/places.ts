// Reads the places that carriers name, such as "Whittier, CA, US", "Radefeld, Germany" or "LEIPZIG - GERMANY".
import cityTimezones from 'city-timezones'

export interface Place {
  /** An ISO 3166 code. */
  country: string | undefined
  locality: string
}

/** Many small towns share a name, and the list of cities has only some of them. */
const MIN_POPULATION_WITHOUT_REGION = 100_000

const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })

/** Two-letter codes are left out: "CA" and "IL" are also states. */
const COUNTRIES_BY_NAME = new Map([['uk', 'GB']])
for (const { iso2, iso3, country } of new Map(cityTimezones.cityMapping.map((c) => [c.iso2, c])).values()) {
  const code = toCountryCode(iso2)
  if (code)
    for (const name of [iso3, country, regionNames.of(code) ?? country])
      COUNTRIES_BY_NAME.set(foldName(name), code)
}

/** Without case, accents or punctuation. */
export function foldName(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
}

/** Also turns "UK" into "GB". */
export function toCountryCode(code: string | null | undefined): string | undefined {
  return code && /^[a-z]{2}$/i.test(code) ? new Intl.Locale(`und-${code}`).region : undefined
}

export function splitLocality(locality: string): string[] {
  return locality.split(/,| - /).map(foldName).filter(Boolean)
}

export function toPlace(locality: string | null | undefined, countryCode: string | null | undefined): Place {
  const named = COUNTRIES_BY_NAME.get(splitLocality(locality ?? '').at(-1) ?? '')
  return { country: toCountryCode(countryCode) ?? named, locality: locality?.trim() ?? '' }
}

/** The locality, with the country unless it names that already. */
export function formatPlace({ country, locality }: Place): string {
  const last = splitLocality(locality).at(-1) ?? ''
  const namesCountry = [toCountryCode(last), COUNTRIES_BY_NAME.get(last)].includes(country)
  return [locality, !namesCountry && country].filter(Boolean).join(', ')
}

/** The time zones that the place may be in, the likeliest first. Empty without a country. */
export function listTimeZones({ country, locality }: Place): string[] {
  if (!country) return []
  const parts = splitLocality(locality)
  const isNamed = (...names: (string | undefined)[]): boolean =>
    names.some((name) => name && parts.includes(foldName(name)))
  const ofCountry = listCountryTimeZones(country)
  if (ofCountry.length === 1) return ofCountry

  const cities = cityTimezones.cityMapping
    .filter(({ iso2, timezone }) => iso2 === country && timezone)
    .sort((a, b) => b.pop - a.pop)
  // A region follows its city: the first part of "Washington, PA" is not the state.
  const regions = parts.slice(1)
  const inRegion = cities.filter((city) =>
    [city.state_ansi, city.province].some((name) => name && regions.includes(foldName(name))),
  )
  const named = (inRegion.length > 0 ? inRegion : cities).filter((city) =>
    isNamed(city.city, city.city_ascii),
  )
  const isCityKnown = named.some(({ pop }) => inRegion.length > 0 || pop >= MIN_POPULATION_WITHOUT_REGION)

  const toZones = (some: typeof cities): string[] => [...new Set(some.map(({ timezone }) => timezone))]
  if (isCityKnown) return toZones(named)
  return inRegion.length > 0 ? toZones(inRegion) : [...toZones(cities.slice(0, 1)), ...ofCountry]
}

/** Node 20 has the getter, and later versions the method that replaced it in ECMA-402. */
function listCountryTimeZones(region: string): string[] {
  const locale: Intl.Locale & { getTimeZones?: () => string[] | undefined; timeZones?: string[] } =
    new Intl.Locale('und', { region })
  return locale.getTimeZones?.() ?? locale.timeZones ?? []
}
