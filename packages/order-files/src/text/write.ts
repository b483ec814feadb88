import { stringify } from 'csv-stringify/sync'
import type { Cell } from '../export/sheets.ts'
import { guard } from './formulas.ts'

/** CSV as a spreadsheet opens it. The byte-order mark at a file's start is what makes Excel take it for UTF-8. */
export function csvOf(
  rows: Cell[][],
  { first, separator = ',' }: { first: boolean; separator?: string },
): string {
  return stringify(
    rows.map((cells) => cells.map((cell) => (typeof cell === 'string' ? guard(cell) : String(cell ?? '')))),
    // Where lists are parted by semicolons or tabs, an unquoted one would start a cell that is not guarded.
    { bom: first, delimiter: separator, record_delimiter: 'windows', quoted_match: /[\r\n;\t]/ },
  )
}
