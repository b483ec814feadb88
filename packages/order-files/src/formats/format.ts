import type { DateOrder } from '../cells/dates.ts'
import type { FormatName } from '../names.ts'
import type { OrderField } from '../orders/fields.ts'
import type { FileOrder } from '../orders/file-order.ts'
import type { OrderRows } from '../orders/order-reader.ts'
import type { TableShape } from '../table/columns.ts'
import type { RowReader } from '../table/row-reader.ts'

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
