import type { Address } from './schemas.ts'

const MASK = '***'

/** Of fixed length, so that a mask tells nothing but that there is a value. */
export function mask(value: string | null): string | null {
  return value === null ? null : MASK
}

/** The city, state, postal code and country stay: a carrier is chosen by them. */
export function maskAddress(address: Address | null): Address | null {
  if (!address) return null
  const { name, phone, address1, address2 } = address
  return {
    ...address,
    name: mask(name),
    phone: mask(phone),
    address1: mask(address1),
    address2: mask(address2),
  }
}
