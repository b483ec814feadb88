import type { DateOrder } from './cells/dates.ts'
import type { DecimalMark } from './cells/numbers.ts'
import type { Encoding, FormatName } from './names.ts'

/** Field → header, for columns whose headers are not recognised. */
export type Mapping = Partial<Record<string, string>>

export interface ReadOptions {
  format?: FormatName | undefined
  encoding?: Encoding | undefined
  /** The name of a workbook's sheet. */
  sheet?: string | undefined
  /** For rows that name none. */
  currency?: string | undefined
  /** For times without an offset. UTC by default. */
  timeZone?: string | undefined
  dateOrder?: DateOrder | undefined
  decimalMark?: DecimalMark | undefined
  mapping?: Mapping | undefined
  /** Without `mapping`: the one that a file with this header was read with before. */
  findSavedMapping?: (header: readonly string[]) => Mapping | undefined
  /** The most bytes that the file may unpack to. */
  limit?: number
  /** How many rows of unfinished orders may wait in memory. Past that, the file is read once more. */
  rowsInMemory?: number
}
