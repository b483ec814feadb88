import type { Order } from '@/api/trpc.ts'
import { formatCountry } from '@/i18n/countries.ts'

export function formatAddress(address: NonNullable<Order['shippingAddress']>, locale: string): string {
  return [
    address.name,
    address.address1,
    address.address2,
    [address.city, address.state, address.zipCode].filter(Boolean).join(', '),
    address.country && formatCountry(address.country, locale),
    address.phone,
  ]
    .filter(Boolean)
    .join('\n')
}
