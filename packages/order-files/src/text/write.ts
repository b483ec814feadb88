import type { Cell } from '../sheets.ts'
import { escapeFormula } from './formulas.ts'

/** Formats CSV for spreadsheets. Excel needs the byte-order mark at the start of the file to read it as UTF-8. */
export function formatCsv(
  rows: Cell[][],
  { isFirstChunk, separator = ',' }: { isFirstChunk: boolean; separator?: string },
): string {
  function formatCell(cell: Cell): string {
    if (typeof cell !== 'string') return String(cell ?? '')
    const text = escapeFormula(cell)
    // A spreadsheet may split on semicolons or tabs, so an unquoted one could start a cell with an unescaped formula.
    return /["\r\n;\t]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text
  }
  return (
    (isFirstChunk ? '\ufeff' : '') +
    rows.map((cells) => `${cells.map(formatCell).join(separator)}\r\n`).join('')
  )
}
