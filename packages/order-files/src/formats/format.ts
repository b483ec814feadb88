import type { DateOrder } from '../cells/dates.ts'
import type { FormatName } from '../names.ts'
import type { OrderField } from '../orders/fields.ts'
import type { FileOrder } from '../orders/file-order.ts'
import type { OrderReader } from '../orders/order-reader.ts'
import type { TableSchema } from '../table/columns.ts'
import type { RowReader } from '../table/row-reader.ts'

/** One layout of order files. `ExtraField` lists the fields that only this format has. */
export interface OrderFormat<ExtraField extends string = string> extends TableSchema<
  OrderField | ExtraField
> {
  name: FormatName
  channel: string | null
  /** The extra fields that hold money. */
  amountFields?: readonly ExtraField[]
  /** The date order to assume if the file's dates are ambiguous. */
  dateOrder?: DateOrder
  /** The time zone that this format always uses. */
  timeZone?: string
  /** What an ambiguous currency symbol, such as `$`, means in this format. */
  currencyBySymbol?: Record<string, string>
  /** Matches the footer rows that this format appends. They are dropped and not counted. */
  isFooter?(row: RowReader<OrderField | ExtraField>): boolean
  /** The key that groups rows into orders. Defaults to the order number. */
  getOrderKey?(row: RowReader<OrderField | ExtraField>): string
  read(reader: OrderReader<OrderField | ExtraField>): FileOrder
}
