import type { Cell } from '../sheets.ts'
import { guard } from './formulas.ts'

/** CSV as a spreadsheet opens it. The byte-order mark at a file's start is what makes Excel take it for UTF-8. */
export function csvOf(
  rows: Cell[][],
  { first, separator = ',' }: { first: boolean; separator?: string },
): string {
  function field(cell: Cell): string {
    if (typeof cell !== 'string') return String(cell ?? '')
    const text = guard(cell)
    // Where lists are parted by semicolons or tabs, an unquoted one would start a cell that is not guarded.
    return /["\r\n;\t]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text
  }
  return (first ? '\ufeff' : '') + rows.map((cells) => `${cells.map(field).join(separator)}\r\n`).join('')
}
