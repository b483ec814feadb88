import type { DateOrder } from './cells/dates.ts'
import type { DecimalMark } from './cells/numbers.ts'
import type { Mapping } from './table/columns.ts'

export interface ReadOptions {
  /** For rows that name none. */
  currency?: string | undefined
  /** For times without an offset. UTC by default. */
  timeZone?: string | undefined
  dateOrder?: DateOrder | undefined
  decimalMark?: DecimalMark | undefined
  mapping?: Mapping | undefined
  /** How many rows of unfinished orders may wait in memory. Past that, the file is read once more. */
  rowsInMemory?: number
}
