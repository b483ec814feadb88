import { msg } from '@waybill/i18n'
import type { DecimalMarks } from '../cells/numbers.ts'
import { FileError, type ColumnSample } from '../errors.ts'
import type { Grid, Row } from '../grid.ts'
import type { FormatName } from '../names.ts'
import type { ReadOptions, Mapping } from '../options.ts'
import { getOriginalHeader, type Layout } from '../problem-file.ts'
import { createAmbiguousSheetError } from '../xlsx/workbook.ts'
import { type Columns, matchColumns, findMissingFields, requireColumns, type TableSchema } from './columns.ts'

export interface Table<Schema extends TableSchema = TableSchema> {
  schema: Schema
  /** The reading of the file in which the header was found. */
  grid: Grid
  header: string[]
  separator: string | undefined
  columns: Columns
  samples: ColumnSample[]
  /** The mapping from the options, or the saved one. */
  mapping: Mapping | undefined
  getHeader: (field: string) => string | null
  /** The non-empty rows below the header. Each call reads the file again. */
  readPages: () => AsyncGenerator<Row[]>
}

/** A file that has been analyzed and is unambiguous. */
export interface OpenedFile<Entry> extends Layout, Pick<Table, 'mapping' | 'getHeader'> {
  format: FormatName
  columns: ColumnSample[]
  rowCount: number
  /** Every data row is in exactly one entry. The same file and options give the same entries in the same order. */
  entries: () => AsyncGenerator<Entry>
}

interface HeaderCandidate<Schema> {
  grid: Grid
  number: number
  header: string[]
  schema: Schema
  columns: Columns
  mapping: Mapping | undefined
  /** The number of required columns that it has. A recognized schema always scores higher. */
  score: number
  width: number
}

const MAX_SAMPLES = 3
const MAX_SAMPLED_COLUMNS = 200

/**
 * Finds the header: the first row near the top of any grid that has the most required columns. The last schema is the
 * fallback if none is recognized.
 */
export function openTable<Schema extends TableSchema>(
  grids: Grid[],
  schemas: readonly Schema[],
  options: ReadOptions,
): Table<Schema> {
  const candidates = grids
    .flatMap((grid) => grid.top.flatMap((row) => toHeaderCandidate(grid, row, schemas, options) ?? []))
    .sort((a, b) => b.score - a.score || (a.score > 1 ? a.number - b.number : 0) || b.width - a.width)
  const [best] = candidates
  if (!best) throw new FileError(msg('The file is empty.', '文件为空。'))
  requireOneSheet(best, candidates)

  const { header, schema, columns, mapping, number } = best
  const grid = (schema.unquoted && best.grid.unquoted?.()) || best.grid
  const isData = (row: Row): boolean => row.number > number && row.cells.some((cell) => cell.trim() !== '')
  const samples = collectSamples(header, columns, grid.top.filter(isData))
  try {
    requireColumns(header, columns, schema, mapping)
  } catch (error) {
    throw error instanceof FileError ? error.about(samples) : error
  }

  async function* readPages(): AsyncGenerator<Row[]> {
    for await (const page of grid.pages()) yield page.filter(isData)
  }
  const getHeader = (field: string): string | null => {
    const index = columns[field]
    return index === undefined ? null : (header[index] ?? null)
  }
  return { schema, grid, header, separator: grid.separator, columns, samples, mapping, getHeader, readPages }
}

function toHeaderCandidate<Schema extends TableSchema>(
  grid: Grid,
  row: Row,
  schemas: readonly Schema[],
  options: ReadOptions,
): HeaderCandidate<Schema> | undefined {
  const header = row.cells.map((cell) => cell.trim())
  const width = header.filter(Boolean).length
  const isRecognized = (schema: Schema): boolean => {
    const found = schema.signature && matchColumns(header, schema)
    return schema.signature?.every((field) => found?.[field] !== undefined) ?? false
  }
  const recognized = schemas.find(isRecognized)
  const schema = recognized ?? schemas.at(-1)
  if (width === 0 || !schema) return undefined

  const mapping = options.mapping ?? options.findSavedMapping?.(getOriginalHeader(header))
  const columns = matchColumns(header, schema, mapping)
  const score = recognized ? 100 : schema.required.length - findMissingFields(columns, schema).length
  return { grid, number: row.number, header, schema, columns, mapping, score, width }
}

/** If several sheets match, importing one would silently leave out the others. */
function requireOneSheet(
  best: HeaderCandidate<TableSchema>,
  candidates: HeaderCandidate<TableSchema>[],
): void {
  const alternatives = candidates.filter(
    ({ grid, number, score, columns, schema }) =>
      (score === best.score || findMissingFields(columns, schema).length === 0) &&
      grid.top.some((row) => row.number > number),
  )
  const sheets = [...new Set([best, ...alternatives].flatMap(({ grid }) => grid.sheet ?? []))]
  if (sheets.length > 1) throw createAmbiguousSheetError(sheets)
}

function collectSamples(header: string[], columns: Columns, rows: Row[]): ColumnSample[] {
  return header.slice(0, MAX_SAMPLED_COLUMNS).flatMap((name, index) => {
    const values = new Set(
      rows
        .map(({ cells }) => [...(cells[index] ?? '').trim().slice(0, 200)].slice(0, 60).join(''))
        .filter(Boolean),
    )
    const field = Object.keys(columns).find((each) => columns[each] === index) ?? null
    return name === '' ? [] : [{ header: name, field, samples: [...values].slice(0, MAX_SAMPLES) }]
  })
}

/** The part of an `OpenedFile` that order files and stock files share. */
export function describeTable(
  table: Table,
  marks: DecimalMarks,
  rowCount: number,
): Omit<OpenedFile<never>, 'format' | 'entries'> {
  if (rowCount === 0)
    throw new FileError(msg('The file has a header but no rows.', '文件只有表头，没有数据行。'))
  const { header, samples: columns, mapping, getHeader } = table
  // A few problem rows may be too few to detect a decimal comma, and a comma-separated file defaults to a point.
  const separator = [...marks.values()].includes('comma') || table.separator === ';' ? ';' : ','
  return { header, separator, columns, mapping, getHeader, rowCount }
}
