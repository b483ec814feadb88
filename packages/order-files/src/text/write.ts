import { formatCsvText } from '@waybill/trpc-rest/csv'
import type { Cell } from '../sheets.ts'

/** Formats CSV for spreadsheets. Excel needs the byte-order mark at the start of the file to read it as UTF-8. */
export function formatCsv(
  rows: Cell[][],
  { isFirstChunk, separator = ',' }: { isFirstChunk: boolean; separator?: string },
): string {
  const formatCell = (cell: Cell): string =>
    typeof cell === 'string' ? formatCsvText(cell, separator) : String(cell ?? '')
  return (
    (isFirstChunk ? '\ufeff' : '') +
    rows.map((cells) => `${cells.map(formatCell).join(separator)}\r\n`).join('')
  )
}
