import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import type { OrderFormat } from '../formats/format.ts'
import { ORDER_FORMATS } from '../formats/index.ts'
import type { Grid, Row } from '../grid.ts'
import type { ReadOptions } from '../options.ts'
import { type OrderEntry, toOrderEntry } from '../orders/file-order.ts'
import { OrderReader } from '../orders/order-reader.ts'
import { tryRead, failOrder, RowError, type RowProblem } from '../problems.ts'
import type { FileSource } from '../source/source.ts'
import { detectNonDataRow } from '../table/non-data-rows.ts'
import { RowReader } from '../table/row-reader.ts'
import { describeTable, type OpenedFile, openTable, type Table } from '../table/table.ts'
import { type FileAnalysis, analyzeOrderFile } from './analyze.ts'
import { groupRows } from './group-rows.ts'
import { openGrids } from './open-grids.ts'
import { looksLikeStock } from './stock.ts'

const MAX_ROWS_IN_MEMORY = 100_000
const LINE_FIELDS = ['skuId', 'quantity', 'unitPrice', 'lineTotal']

/** Analyzes the whole file first, so that an ambiguous file is rejected before any order is returned. */
export async function readOrderFile(
  source: FileSource,
  options: ReadOptions = {},
): Promise<OpenedFile<OrderEntry>> {
  const table = dropFooters(openOrderTable(await openGrids(source, options), options))
  const format = table.schema
  const getOrderKey = (cells: Row): string => {
    const row = new RowReader(table, cells)
    return (
      format.getOrderKey?.(row) ??
      (detectNonDataRow(row, 'externalId', LINE_FIELDS) ? '' : row.getText('externalId'))
    )
  }
  const analysis = await analyzeOrderFile(table, getOrderKey, options).catch((error: unknown) => {
    throw error instanceof FileError ? error.about(table.samples) : error
  })

  async function* readEntries(): AsyncGenerator<OrderEntry> {
    const groups = groupRows(
      table.readPages,
      getOrderKey,
      new Map(analysis.orderSizes),
      options.rowsInMemory ?? MAX_ROWS_IN_MEMORY,
    )
    for await (const rows of groups) yield readEntry(table, analysis, rows, getOrderKey)
  }
  return {
    ...describeTable(table, analysis.marks, analysis.rowCount),
    format: format.name,
    entries: readEntries,
  }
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

function dropFooters(table: Table<OrderFormat>): Table<OrderFormat> {
  const format = table.schema
  async function* readPages(): AsyncGenerator<Row[]> {
    for await (const page of table.readPages())
      yield page.filter((row) => !format.isFooter?.(new RowReader(table, row)))
  }
  return format.isFooter ? { ...table, readPages } : table
}

function readEntry(
  table: Table<OrderFormat>,
  { marks, settings, truncatedRow }: FileAnalysis,
  rows: Row[],
  getOrderKey: (row: Row) => string,
): OrderEntry {
  const readers = rows.map((row) => new RowReader(table, row, marks))
  const [first, ...rest] = readers as [RowReader, ...RowReader[]]
  const problems: RowProblem[] = []
  const order = tryRead(problems, () => {
    if (getOrderKey(first.row) === '') {
      const nonDataProblem = detectNonDataRow(first, 'externalId', LINE_FIELDS)
      if (nonDataProblem) throw new RowError(nonDataProblem)
      first.requireText('externalId')
    }
    readers
      .find(({ row }) => row.number === truncatedRow)
      ?.fail(
        null,
        'ROW_MALFORMED',
        msg(
          'The last row is shorter than all others: the file may be cut off.',
          '最后一行比其他行短，文件可能不完整。',
        ),
      )
    return table.schema.read(new OrderReader(first, rest, settings, problems))
  })
  if (order) return toOrderEntry(rows, order, problems)
  return { rows, snapshot: null, lineRows: [], statedTotals: [], problems: failOrder(rows, problems) }
}
