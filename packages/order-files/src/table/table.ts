import { msg } from '@waybill/i18n'
import type { DecimalMarks } from '../cells/numbers.ts'
import { FileError, type ColumnSample } from '../errors.ts'
import type { Grid, Row } from '../grid.ts'
import type { FormatName } from '../names.ts'
import type { ReadOptions, Mapping } from '../options.ts'
import { getOriginalHeader, type Layout } from '../problem-file.ts'
import { whichSheet } from '../xlsx/workbook.ts'
import { type Columns, columnsIn, missingIn, requireColumns, type TableShape } from './columns.ts'

export interface Table<Shape extends TableShape = TableShape> {
  shape: Shape
  header: string[]
  separator: string | undefined
  columns: Columns
  samples: ColumnSample[]
  /** The one that was given or recalled. */
  mapping: Mapping | undefined
  getHeader: (field: string) => string | null
  /** The rows under the header, without empty ones. Each call reads the file again. */
  pages: () => AsyncGenerator<Row[]>
}

/** A file that was read through once and found clear. */
export interface OpenedFile<Entry> extends Layout, Pick<Table, 'mapping' | 'getHeader'> {
  format: FormatName
  columns: ColumnSample[]
  rowCount: number
  /** Every data row is in exactly one entry. The same file and options give the same entries in the same order. */
  entries: () => AsyncGenerator<Entry>
}

interface Candidate<Shape> {
  grid: Grid
  number: number
  header: string[]
  shape: Shape
  columns: Columns
  mapping: Mapping | undefined
  /** How many of the required columns it names; a shape that is recognised beats any number. */
  score: number
  width: number
}

const SAMPLES = 3
const MOST_SAMPLED_COLUMNS = 200

/**
 * Finds the header: the first row near the top, in any reading of the file, that names the most required columns.
 * The last of the shapes is taken where none is recognised.
 */
export function openTable<Shape extends TableShape>(
  grids: Grid[],
  shapes: readonly Shape[],
  options: ReadOptions,
): Table<Shape> {
  const candidates = grids
    .flatMap((grid) => grid.top.flatMap((row) => candidateOf(grid, row, shapes, options) ?? []))
    .sort((a, b) => b.score - a.score || (a.score > 1 ? a.number - b.number : 0) || b.width - a.width)
  const [best] = candidates
  if (!best) throw new FileError(msg('The file is empty.', '文件为空。'))
  requireOneSheet(best, candidates)

  const { header, shape, columns, mapping, number } = best
  const grid = (shape.unquoted && best.grid.unquoted?.()) || best.grid
  const isData = (row: Row): boolean => row.number > number && row.cells.some((cell) => cell.trim() !== '')
  const samples = samplesOf(header, columns, grid.top.filter(isData))
  try {
    requireColumns(header, columns, shape, mapping)
  } catch (error) {
    throw error instanceof FileError ? error.about(samples) : error
  }

  async function* pages(): AsyncGenerator<Row[]> {
    for await (const page of grid.pages()) yield page.filter(isData)
  }
  const getHeader = (field: string): string | null => {
    const index = columns[field]
    return index === undefined ? null : (header[index] ?? null)
  }
  return { shape, header, separator: grid.separator, columns, samples, mapping, getHeader, pages }
}

function candidateOf<Shape extends TableShape>(
  grid: Grid,
  row: Row,
  shapes: readonly Shape[],
  options: ReadOptions,
): Candidate<Shape> | undefined {
  const header = row.cells.map((cell) => cell.trim())
  const width = header.filter(Boolean).length
  const isRecognised = (shape: Shape): boolean => {
    const found = shape.signature && columnsIn(header, shape)
    return shape.signature?.every((field) => found?.[field] !== undefined) ?? false
  }
  const recognised = shapes.find(isRecognised)
  const shape = recognised ?? shapes.at(-1)
  if (width === 0 || !shape) return undefined

  const mapping = options.mapping ?? options.findSavedMapping?.(getOriginalHeader(header))
  const columns = columnsIn(header, shape, mapping)
  const score = recognised ? 100 : shape.required.length - missingIn(columns, shape).length
  return { grid, number: row.number, header, shape, columns, mapping, score, width }
}

/** Importing one of several sheets that would all do would leave the others out unnoticed. */
function requireOneSheet(best: Candidate<TableShape>, candidates: Candidate<TableShape>[]): void {
  const rivals = candidates.filter(
    ({ grid, number, score, columns, shape }) =>
      (score === best.score || missingIn(columns, shape).length === 0) &&
      grid.top.some((row) => row.number > number),
  )
  const sheets = [...new Set([best, ...rivals].flatMap(({ grid }) => grid.sheet ?? []))]
  if (sheets.length > 1) throw whichSheet(sheets)
}

function samplesOf(header: string[], columns: Columns, rows: Row[]): ColumnSample[] {
  return header.slice(0, MOST_SAMPLED_COLUMNS).flatMap((name, index) => {
    const values = new Set(
      rows
        .map(({ cells }) => [...(cells[index] ?? '').trim().slice(0, 200)].slice(0, 60).join(''))
        .filter(Boolean),
    )
    const field = Object.keys(columns).find((each) => columns[each] === index) ?? null
    return name === '' ? [] : [{ header: name, field, samples: [...values].slice(0, SAMPLES) }]
  })
}

/** What the readers of orders and of stock both tell about their table. */
export function describe(
  table: Table,
  marks: DecimalMarks,
  rowCount: number,
): Omit<OpenedFile<never>, 'format' | 'entries'> {
  if (rowCount === 0)
    throw new FileError(msg('The file has a header but no rows.', '文件只有表头，没有数据行。'))
  const { header, samples: columns, mapping, getHeader } = table
  // A few problem rows may not show their decimal mark, and between commas a point would be taken for it.
  const separator = [...marks.values()].includes('comma') || table.separator === ';' ? ';' : ','
  return { header, separator, columns, mapping, getHeader, rowCount }
}
