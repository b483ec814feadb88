import { formatCsvText } from './csv-text.ts'
import type { Json } from './json.ts'

type Row = Map<string, Json>

/**
 * RFC 4180, with a header row. Nested objects become dotted columns, and an array becomes JSON in one cell.
 * @param emptyColumns The header to use when there are no rows.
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

/** A nested object that is null in some rows gets columns for its fields only. */
function collectColumns(rows: readonly Row[]): string[] {
  const all = [...new Set(rows.flatMap((row) => [...row.keys()]))]
  const isFlattened = (column: string): boolean =>
    rows.every((row) => (row.get(column) ?? null) === null) &&
    all.some((other) => other.startsWith(`${column}.`))
  return all.filter((column) => !isFlattened(column))
}

function formatCell(value: Json): string {
  if (value === null) return ''
  if (typeof value === 'number') return JSON.stringify(value)
  return formatCsvText(typeof value === 'string' ? value : JSON.stringify(value))
}
