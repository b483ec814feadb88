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

export function mappingOf(columns: ImportPreview['columns']): Mapping {
  return Object.fromEntries(columns.flatMap(({ field, header }) => (field ? [[field, header]] : [])))
}

/** Gives a column to a field, or to none, and takes it from the field that had it. */
export function assign(mapping: Mapping, header: string, field: string | null): Mapping {
  const freed = Object.entries(mapping).map(([name, column]): [string, string] => [
    name,
    column === header ? '' : column,
  ])
  return { ...Object.fromEntries(freed), ...(field && { [field]: header }) }
}

export function missingFields(kind: Task['kind'], mapping: Mapping): Field[] {
  const price: Field[] = mapping.lineTotal ? [] : ['unitPrice']
  const needed: Field[] =
    kind === 'stock' ? ['skuId', 'onHand'] : ['externalId', 'skuId', 'quantity', ...price]
  return needed.filter((field) => !mapping[field])
}
