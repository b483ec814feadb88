import type { TableShape } from './table/columns.ts'

export const ORDER_TABLE: TableShape = {
  required: ['externalId', 'skuId', 'quantity', 'unitPrice'],
  optional: [
    'placedAt',
    'name',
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
}

export const STOCK_TABLE: TableShape = {
  required: ['skuId', 'onHand'],
  // An order number is looked for only to notice an order file that was sent as a count.
  optional: ['name', 'warehouse', 'location', 'externalId'],
}
