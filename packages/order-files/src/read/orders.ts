import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import type { OrderFormat } from '../formats/format.ts'
import { ORDER_FORMATS } from '../formats/index.ts'
import type { Grid, Row } from '../grid.ts'
import type { ReadOptions } from '../options.ts'
import { type OrderEntry, toOrderEntry } from '../orders/file-order.ts'
import { OrderRows } from '../orders/order-reader.ts'
import { attempt, failOrder, RowFault, type RowProblem } from '../problems.ts'
import type { FileSource } from '../source/source.ts'
import { asFooter } from '../table/non-data-rows.ts'
import { RowReader } from '../table/row-reader.ts'
import { describe, type OpenedFile, openTable, type Table } from '../table/table.ts'
import { type Survey, survey } from './analyze.ts'
import { groupRows } from './group-rows.ts'
import { gridsOf } from './open-grids.ts'
import { looksLikeStock } from './stock.ts'

const ROWS_IN_MEMORY = 100_000
const SUBSTANCE = ['skuId', 'quantity', 'unitPrice', 'lineTotal']

/** Reads the file through once, so that whatever is unclear in it is refused before any order is handed out. */
export async function readOrderFile(
  source: FileSource,
  options: ReadOptions = {},
): Promise<OpenedFile<OrderEntry>> {
  const table = withoutTrailers(openOrderTable(await gridsOf(source, options), options))
  const format = table.shape
  const keyOf = (cells: Row): string => {
    const row = new RowReader(table, cells)
    return format.keyOf?.(row) ?? (asFooter(row, 'externalId', SUBSTANCE) ? '' : row.text('externalId'))
  }
  const found = await survey(table, keyOf, options).catch((error: unknown) => {
    throw error instanceof FileError ? error.about(table.samples) : error
  })

  async function* entries(): AsyncGenerator<OrderEntry> {
    const groups = groupRows(table.pages, keyOf, new Map(found.sizes), options.rowsInMemory ?? ROWS_IN_MEMORY)
    for await (const rows of groups) yield entryOf(table, found, rows, keyOf)
  }
  return { ...describe(table, found.marks, found.rowCount), format: format.name, entries }
}

function openOrderTable(grids: Grid[], options: ReadOptions): Table<OrderFormat> {
  const formats = ORDER_FORMATS.filter(({ name }) => name === (options.format ?? name))
  try {
    return openTable(grids, formats, options)
  } catch (error) {
    if (!(error instanceof FileError) || error.option !== 'mapping') throw error
    if (options.mapping || !looksLikeStock(grids)) throw error
    const { detail, columns } = error
    throw new FileError(
      msg(
        `${detail.en} If this is a stock count, set the option kind to stock.`,
        `${detail['zh-CN']}如果这是库存盘点文件，请将 kind 选项设为 stock。`,
      ),
      'mapping',
    ).about(columns)
  }
}

function withoutTrailers(table: Table<OrderFormat>): Table<OrderFormat> {
  const format = table.shape
  async function* pages(): AsyncGenerator<Row[]> {
    for await (const page of table.pages())
      yield page.filter((row) => !format.isTrailer?.(new RowReader(table, row)))
  }
  return format.isTrailer ? { ...table, pages } : table
}

function entryOf(
  table: Table<OrderFormat>,
  { marks, style, cutRow }: Survey,
  rows: Row[],
  keyOf: (row: Row) => string,
): OrderEntry {
  const readers = rows.map((row) => new RowReader(table, row, marks))
  const [first, ...rest] = readers as [RowReader, ...RowReader[]]
  const problems: RowProblem[] = []
  const order = attempt(problems, () => {
    if (keyOf(first.row) === '') {
      const footer = asFooter(first, 'externalId', SUBSTANCE)
      if (footer) throw new RowFault(footer)
      first.required('externalId')
    }
    readers
      .find(({ row }) => row.number === cutRow)
      ?.fail(
        null,
        'ROW_MALFORMED',
        msg(
          'The last row is shorter than all others: the file may be cut off.',
          '最后一行比其他行短，文件可能不完整。',
        ),
      )
    return table.shape.read(new OrderRows(first, rest, style, problems))
  })
  if (order) return toOrderEntry(rows, order, problems)
  return { rows, snapshot: null, lineRows: [], statedTotals: [], problems: failOrder(rows, problems) }
}
