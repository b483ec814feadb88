import type { Destination } from './carrier.ts'
import { foldName, splitLocality, toCountryCode } from './places.ts'

/**
 * Carriers reuse numbers, so one may stand for several parcels. Gives the only one that goes to `wanted`, if any.
 * A lone parcel need only go to the right country, since it may have been redirected to a pickup point.
 */
export function chooseByDestination<Parcel extends { destination: Destination }>(
  parcels: readonly Parcel[],
  wanted: Destination,
): Parcel | undefined {
  const compared = parcels.map((parcel) => ({ parcel, ...compareDestinations(parcel.destination, wanted) }))
  const inCountry = compared.filter(({ country }) => country !== false)
  if (parcels.length === 1) return inCountry[0]?.parcel

  const possible = inCountry.filter(({ zipCode }) => zipCode !== false)
  const matches = [
    possible.filter(({ zipCode }) => zipCode),
    possible.filter(({ city }) => city),
    // The country decides only when every other parcel is known to go elsewhere.
    possible.length === 1 ? possible.filter(({ country }) => country) : [],
  ].find((each) => each.length > 0)
  return matches?.length === 1 ? matches[0]?.parcel : undefined
}

/** For each part: whether it is the same, or undefined when either side lacks it. */
function compareDestinations(a: Destination, b: Destination): Record<keyof Destination, boolean | undefined> {
  const compare = (read: (destination: Destination) => string | undefined): boolean | undefined =>
    read(a) && read(b) ? read(a) === read(b) : undefined
  return {
    country: compare(({ country }) => toCountryCode(country)),
    // ZIP+4 is compared by its first five digits.
    zipCode: compare(({ zipCode }) => foldName(zipCode ?? '').replace(/^(\d{5})\d{4}$/, '$1')),
    city: compare(({ city }) => splitLocality(city ?? '')[0]),
  }
}
