import { mask } from '../../platform/mask.ts'
import type { Address } from './schemas/order.ts'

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
