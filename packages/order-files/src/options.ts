import type { DateOrder } from './cells/dates.ts'
import type { DecimalMark } from './cells/numbers.ts'
import type { Encoding, FormatName } from './names.ts'

/** Field → header, for columns whose headers are not recognized. */
export type Mapping = Partial<Record<string, string>>

export interface ReadOptions {
  format?: FormatName | undefined
  encoding?: Encoding | undefined
  /** The name of a workbook's sheet. */
  sheet?: string | undefined
  /** The currency of rows that do not specify one. */
  currency?: string | undefined
  /** For times without an offset. UTC by default. */
  timeZone?: string | undefined
  dateOrder?: DateOrder | undefined
  decimalMark?: DecimalMark | undefined
  mapping?: Mapping | undefined
  /** Used when there is no `mapping`. Returns the mapping last used for a file with this header. */
  findSavedMapping?: (header: readonly string[]) => Mapping | undefined
  /** The maximum size in bytes after decompression. */
  limit?: number
  /** The maximum number of rows of incomplete orders to keep in memory. Beyond it, the file is read in more passes. */
  rowsInMemory?: number
}
