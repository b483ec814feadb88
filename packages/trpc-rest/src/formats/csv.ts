import type { Json } from './json.ts'

type Row = Map<string, Json>

/** What a spreadsheet would run, by OWASP's "CSV Injection", in full-width forms too. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/

/**
 * RFC 4180, with a header row. A nested object spreads over dotted columns, and an array is JSON in one cell.
 * @param emptyColumns The header when there are no rows to take it from.
 */
export function toCsv(records: readonly Json[], emptyColumns: readonly string[]): string {
  const rows = records.map((record) => flatten(record, undefined, new Map()))
  const columns = rows.length > 0 ? collectColumns(rows) : emptyColumns
  const lines = [columns, ...rows.map((row) => columns.map((column) => row.get(column) ?? null))]
  return lines.map((cells) => `${cells.map(formatCell).join(',')}\r\n`).join('')
}

function flatten(value: Json, column: string | undefined, row: Row): Row {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    return row.set(column ?? 'value', value)
  for (const [key, child] of Object.entries(value))
    flatten(child, column === undefined ? key : `${column}.${key}`, row)
  return row
}

/** An object that is null in some rows needs no column of its own beside those of its fields. */
function collectColumns(rows: readonly Row[]): string[] {
  const all = [...new Set(rows.flatMap((row) => [...row.keys()]))]
  const isFlattened = (column: string): boolean =>
    rows.every((row) => (row.get(column) ?? null) === null) &&
    all.some((other) => other.startsWith(`${column}.`))
  return all.filter((column) => !isFlattened(column))
}

function formatCell(value: Json): string {
  if (value === null) return ''
  let text = typeof value === 'string' ? value : JSON.stringify(value)
  if (typeof value === 'string' && FORMULA.test(text) && !NEGATIVE_NUMBER.test(text)) text = `'${text}`
  // Semicolons and tabs too: some spreadsheets split there, which would start a new, unguarded cell.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}
