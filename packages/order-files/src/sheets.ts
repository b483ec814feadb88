// Waybill's own exports as tables. The headers are the API's field names.

export type Cell = string | number | boolean | null | undefined

export interface Column {
  name: string
  type: 'text' | 'number' | 'time'
}

export interface Sheet<Entry> {
  name: string
  columns: Column[]
  rowsOf: (entry: Entry) => Cell[][]
}

const ORDER = ['id', 'number', 'channel', 'externalId', 'status', 'placedAt', 'currency'] as const
const LINE = [
  'skuId',
  'name',
  'quantity',
  'shippedQuantity',
  'cancelledQuantity',
  'unitPrice',
  'lineTotal',
] as const
const ONCE = [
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
const ADDRESS = ['name', 'phone', 'address1', 'address2', 'city', 'state', 'zipCode', 'country'] as const
const STOCK = [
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

export interface ExportedOrder extends Cells<typeof ORDER>, Cells<typeof ONCE> {
  items: Cells<typeof LINE>[]
  shippingAddress: Cells<typeof ADDRESS> | null
}

export type ExportedStock = Cells<typeof STOCK>

const NUMBERS = /^(number|quantity|unitPrice|lineTotal|onHand|reserved|available)$|(Quantity|Amount)$/

function columnOf(name: string): Column {
  return { name, type: name === 'placedAt' ? 'time' : NUMBERS.test(name) ? 'number' : 'text' }
}

/** A row for each line. An order's amounts stand on its first row only, so that their columns can be summed. */
export const ORDER_SHEET: Sheet<ExportedOrder> = {
  name: 'Orders',
  columns: [...ORDER, ...LINE, ...ONCE, 'recipient', ...ADDRESS.slice(1)].map(columnOf),
  rowsOf: (order) =>
    (order.items.length > 0 ? order.items : [undefined]).map((item, index) => [
      ...ORDER.map((name) => order[name]),
      ...LINE.map((name) => item?.[name]),
      ...ONCE.map((name) => (index === 0 ? order[name] : null)),
      ...ADDRESS.map((name) => (index === 0 ? order.shippingAddress?.[name] : null)),
    ]),
}

export const STOCK_SHEET: Sheet<ExportedStock> = {
  name: 'Stock',
  columns: STOCK.map(columnOf),
  rowsOf: (stock) => [STOCK.map((name) => stock[name])],
}
