import type { RowProblem } from './problems.ts'
import type { Row } from './table/grid.ts'

export interface FileLine {
  row: Row
  skuId: string | null
  name: string | null
  quantity: number
  unitPrice: string
  /** Given where the file has the line's total, which need not divide by its quantity. */
  lineTotal?: string | undefined
  /** Of an order that is still open, the units that have left already. */
  shippedQuantity?: number | undefined
  /** Of an order that was shipped, the units that were cancelled instead. */
  cancelledQuantity?: number | undefined
}

export type FileAddress = Record<
  'name' | 'phone' | 'country' | 'state' | 'city' | 'address1' | 'address2' | 'zipCode',
  string | null
>

/** An order as the file gives it. Amounts are plain decimals. */
export interface FileOrder {
  /** Waybill's own exports carry the ID. */
  id: string | null
  channel: string | null
  externalId: string | null
  state: 'OPEN' | 'SHIPPED' | 'COMPLETED' | 'CANCELLED'
  placedAt: string | null
  currency: string
  customerId: string | null
  email: string | null
  note: string | null
  address: FileAddress | null
  discountAmount: string | null
  shippingAmount: string | null
  taxAmount: string | null
  taxIncluded: boolean
  /** What its rows give as a total: the order's in most files, their own in some. */
  statedTotals: { row: Row; total: string }[]
  /** False where the file has no prices for it, and zeros stand in. */
  priced: boolean
  /** Empty only for a cancelled order whose file no longer says what was ordered. */
  lines: FileLine[]
}

/** All rows of one order. Without an order, each of them has a problem that says why. */
export interface OrderEntry {
  rows: Row[]
  order: FileOrder | null
  problems: RowProblem[]
}
