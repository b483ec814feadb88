import type { ImportPreview } from '@waybill/api/schemas'
import type { Task } from '@/api/trpc.ts'

/** Field → header. An empty header keeps a field from being recognised. */
export type Mapping = Record<string, string>

export const FIELDS = {
  orders: [
    'externalId',
    'skuId',
    'quantity',
    'unitPrice',
    'lineTotal',
    'name',
    'placedAt',
    'currency',
    'status',
    'customerId',
    'email',
    'note',
    'recipient',
    'phone',
    'address1',
    'address2',
    'city',
    'state',
    'zipCode',
    'country',
    'discountAmount',
    'shippingAmount',
    'taxAmount',
    'totalAmount',
  ],
  stock: ['skuId', 'onHand', 'name', 'warehouse', 'location', 'tracked'],
} as const

export type Field = (typeof FIELDS)[Task['kind']][number]

export function toMapping(columns: ImportPreview['columns']): Mapping {
  return Object.fromEntries(columns.flatMap(({ field, header }) => (field ? [[field, header]] : [])))
}

/** Maps a column to a field, or to none, and unmaps it from its previous field. */
export function assignColumn(mapping: Mapping, header: string, field: string | null): Mapping {
  const freed = Object.entries(mapping).map(([name, column]): [string, string] => [
    name,
    column === header ? '' : column,
  ])
  return { ...Object.fromEntries(freed), ...(field && { [field]: header }) }
}

export function findMissingFields(kind: Task['kind'], mapping: Mapping): Field[] {
  const price: Field[] = mapping.lineTotal ? [] : ['unitPrice']
  const required: Field[] =
    kind === 'stock' ? ['skuId', 'onHand'] : ['externalId', 'skuId', 'quantity', ...price]
  return required.filter((field) => !mapping[field])
}
