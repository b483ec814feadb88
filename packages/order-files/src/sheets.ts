// Waybill's own exports as tables. The headers are the API's field names.

export type Cell = string | number | boolean | null | undefined

export interface Column {
  name: string
  type: 'text' | 'number' | 'time'
}

export interface Sheet<Entry> {
  name: string
  columns: Column[]
  toRows: (entry: Entry) => Cell[][]
}

const ORDER_FIELDS = ['id', 'number', 'channel', 'externalId', 'status', 'placedAt', 'currency'] as const
const LINE_FIELDS = [
  'skuId',
  'name',
  'quantity',
  'shippedQuantity',
  'cancelledQuantity',
  'unitPrice',
  'lineTotal',
] as const
const FIRST_ROW_FIELDS = [
  'subtotalAmount',
  'discountAmount',
  'shippingAmount',
  'taxAmount',
  'taxIncluded',
  'totalAmount',
  'paymentStatus',
  'customerId',
  'email',
  'note',
] as const
const ADDRESS_FIELDS = [
  'name',
  'phone',
  'address1',
  'address2',
  'city',
  'state',
  'zipCode',
  'country',
] as const
const STOCK_FIELDS = [
  'skuId',
  'name',
  'tracked',
  'warehouse',
  'location',
  'onHand',
  'reserved',
  'available',
] as const

type Cells<Names extends readonly string[]> = Record<Names[number], Cell>

export interface ExportedOrder extends Cells<typeof ORDER_FIELDS>, Cells<typeof FIRST_ROW_FIELDS> {
  holdReason: Cell
  items: (Cells<typeof LINE_FIELDS> & { returnedQuantity: Cell })[]
  shippingAddress: Cells<typeof ADDRESS_FIELDS> | null
}

export type ExportedStock = Cells<typeof STOCK_FIELDS>

const NUMERIC_FIELD = /^(number|quantity|unitPrice|lineTotal|onHand|reserved|available)$|(Quantity|Amount)$/

function toColumn(name: string): Column {
  return { name, type: name === 'placedAt' ? 'time' : NUMERIC_FIELD.test(name) ? 'number' : 'text' }
}

/** One row per line. Order amounts are on the first row only, so that their columns can be summed. */
export const ORDER_SHEET: Sheet<ExportedOrder> = {
  name: 'Orders',
  columns: [
    ...ORDER_FIELDS,
    ...LINE_FIELDS,
    ...FIRST_ROW_FIELDS,
    'recipient',
    ...ADDRESS_FIELDS.slice(1),
    // New columns come last, for programs that read by position.
    'holdReason',
    'returnedQuantity',
  ].map(toColumn),
  toRows: (order) =>
    (order.items.length > 0 ? order.items : [undefined]).map((item, index) => [
      ...ORDER_FIELDS.map((name) => order[name]),
      ...LINE_FIELDS.map((name) => item?.[name]),
      ...FIRST_ROW_FIELDS.map((name) => (index === 0 ? order[name] : null)),
      ...ADDRESS_FIELDS.map((name) => (index === 0 ? order.shippingAddress?.[name] : null)),
      order.holdReason,
      item?.returnedQuantity,
    ]),
}

export const STOCK_SHEET: Sheet<ExportedStock> = {
  name: 'Stock',
  columns: STOCK_FIELDS.map(toColumn),
  toRows: (stock) => [STOCK_FIELDS.map((name) => stock[name])],
}
