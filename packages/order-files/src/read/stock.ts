import { msg } from '@waybill/i18n'
import { DecimalMarkDetector } from '../cells/numbers.ts'
import { FileError } from '../errors.ts'
import { ORDER_FORMATS } from '../formats/index.ts'
import { table as orderTable } from '../formats/table.ts'
import type { Grid, Row } from '../grid.ts'
import type { ReadOptions } from '../options.ts'
import { tryRead, RowError, type RowProblem } from '../problems.ts'
import { quote } from '../quote.ts'
import type { FileSource } from '../source/source.ts'
import { matchColumns, findMissingFields, type TableSchema } from '../table/columns.ts'
import { detectNonDataRow } from '../table/non-data-rows.ts'
import { RowReader } from '../table/row-reader.ts'
import { describeTable, type OpenedFile, openTable, type Table } from '../table/table.ts'
import { openGrids } from './open-grids.ts'

const STOCK_TABLE: TableSchema = {
  required: ['skuId', 'onHand'],
  headers: {
    skuId: orderTable.headers.skuId,
    onHand: ['on hand', 'quantity on hand', 'qty on hand', 'in stock', 'stock', 'count', 'quantity', 'qty'],
    name: orderTable.headers.name,
    warehouse: ['warehouse', 'warehouse code'],
    location: ['location', 'bin location', 'bin'],
    tracked: ['tracked'],
    // Used only to detect an order file that was uploaded as a stock count.
    externalId: ORDER_FORMATS.flatMap(({ headers }) => headers.externalId ?? []).filter(
      (name) => name !== 'Name',
    ),
  },
}

export function looksLikeStock(grids: Grid[]): boolean {
  return grids
    .flatMap(({ top }) => top.map(({ cells }) => matchColumns(cells, STOCK_TABLE)))
    .some(
      (columns) => findMissingFields(columns, STOCK_TABLE).length === 0 && columns.externalId === undefined,
    )
}

export interface FileCount {
  skuId: string
  onHand: number
  name: string | null
  warehouse: string | null
  location: string | null
  /** Applies only to a new SKU. */
  tracked: boolean
}

export interface StockEntry {
  rows: [Row]
  count: FileCount | null
  problems: RowProblem[]
}

export async function readStockFile(
  source: FileSource,
  options: ReadOptions = {},
): Promise<OpenedFile<StockEntry>> {
  const table = openTable(await openGrids(source, options), [STOCK_TABLE], options)
  const orderColumn = table.getHeader('externalId')
  if (orderColumn !== null) {
    throw new FileError(
      msg(
        `The column ${quote(orderColumn)} suggests orders, whose quantities would replace the stock. Set the option kind to orders, or remove that column.`,
        `${quote(orderColumn)} 列表明这是订单文件，其数量会覆盖库存。请将 kind 选项设为 orders，或删除该列。`,
      ),
      'kind',
    ).about(table.samples)
  }

  const markDetector = new DecimalMarkDetector()
  let rowCount = 0
  for await (const row of readRows(table)) {
    rowCount += 1
    const reader = new RowReader(table, row)
    if (!reader.isTyped('onHand')) markDetector.add('onHand', reader.getText('onHand'), row.number)
  }
  const marks = markDetector.detect(table.separator, options.decimalMark)

  async function* readEntries(): AsyncGenerator<StockEntry> {
    const rowNumberByKey = new Map<string, number>()
    for await (const row of readRows(table)) {
      const problems: RowProblem[] = []
      const reader = new RowReader(table, row, marks)
      const count = tryRead(problems, () => readCount(reader)) ?? null
      if (count) {
        const key = JSON.stringify([count.skuId, count.warehouse])
        const earlierRow = rowNumberByKey.get(key)
        rowNumberByKey.set(key, row.number)
        if (earlierRow) problems.push(createRepeatedCountWarning(reader, earlierRow))
      }
      yield { rows: [row], count, problems }
    }
  }

  return { ...describeTable(table, marks, rowCount), format: 'table', entries: readEntries }
}

function readCount(row: RowReader): FileCount {
  const nonDataProblem = detectNonDataRow(row, 'skuId', ['onHand', 'name'])
  if (nonDataProblem) throw new RowError(nonDataProblem)
  row.rejectExtraCells()
  const skuId = row.requireText('skuId')
  row.rejectCorruptedValue('skuId')
  const onHand = row.readInteger('onHand')
  if (onHand < 0) row.skip('onHand', 'NEGATIVE_QUANTITY', msg('The quantity is negative.', '数量为负数。'))
  return {
    skuId,
    onHand,
    name: row.getText('name') || null,
    warehouse: row.getText('warehouse') || null,
    location: row.getText('location') || null,
    tracked: !/^(false|falsch|no|0)$/i.test(row.getText('tracked')),
  }
}

function createRepeatedCountWarning(row: RowReader, earlierRow: number): RowProblem {
  const detail = msg(
    `Row ${earlierRow} counts the same SKU. This count replaces it; the two are not added.`,
    `第 ${earlierRow} 行盘点了同一 SKU。本行将取代它，两者不会相加。`,
  )
  return row.createProblem('imported', 'skuId', 'COUNT_REPEATED', detail)
}

async function* readRows(table: Table): AsyncGenerator<Row> {
  for await (const page of table.readPages()) yield* page
}
