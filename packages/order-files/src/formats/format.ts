import type { DateOrder } from '../cells/dates.ts'
import type { FileOrder } from '../file-order.ts'
import type { FormatName } from '../names.ts'
import type { OrderRows } from '../order-rows.ts'
import type { RowReader } from '../table/cells.ts'
import type { TableShape } from '../table/columns.ts'

/** The fields that mean the same in every format. */
export type OrderField =
  | 'externalId'
  | 'skuId'
  | 'name'
  | 'quantity'
  | 'unitPrice'
  | 'lineTotal'
  | 'placedAt'
  | 'currency'
  | 'status'
  | 'customerId'
  | 'email'
  | 'note'
  | 'recipient'
  | 'phone'
  | 'address1'
  | 'address2'
  | 'city'
  | 'state'
  | 'zipCode'
  | 'country'
  | 'discountAmount'
  | 'shippingAmount'
  | 'taxAmount'
  | 'totalAmount'

/** One layout of order files. `Own` are the fields that only this one has. */
export interface OrderFormat<Own extends string = string> extends TableShape<OrderField | Own> {
  name: FormatName
  channel: string | null
  /** Its own fields that hold money. */
  amounts?: readonly Own[]
  /** What its dates are known to have, unless the file shows otherwise. */
  dateOrder?: DateOrder
  /** The zone that its times are known to be in. */
  timeZone?: string
  /** What a sign that several currencies share means here. */
  signs?: Record<string, string>
  /** Rows that the format is known to add, and that are not counted. */
  isTrailer?(row: RowReader<OrderField | Own>): boolean
  /** What the rows of one order share. By default, its number. */
  keyOf?(row: RowReader<OrderField | Own>): string
  read(rows: OrderRows<OrderField | Own>): FileOrder
}
