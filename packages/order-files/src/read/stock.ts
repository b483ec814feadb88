import { msg } from '@waybill/i18n'
import { DecimalMarkSurvey } from '../cells/numbers.ts'
import { FileError } from '../errors.ts'
import { ORDER_FORMATS } from '../formats/index.ts'
import { table as orderTable } from '../formats/table.ts'
import type { Grid, Row } from '../grid.ts'
import type { ReadOptions } from '../options.ts'
import { attempt, RowFault, type RowProblem } from '../problems.ts'
import { quoted } from '../quote.ts'
import type { FileSource } from '../source/source.ts'
import { columnsIn, missingIn, type TableShape } from '../table/columns.ts'
import { asFooter } from '../table/non-data-rows.ts'
import { RowReader } from '../table/row-reader.ts'
import { describe, type OpenedFile, openTable, type Table } from '../table/table.ts'
import { gridsOf } from './open-grids.ts'

const STOCK_TABLE: TableShape = {
  required: ['skuId', 'onHand'],
  headers: {
    skuId: orderTable.headers.skuId,
    onHand: ['on hand', 'quantity on hand', 'qty on hand', 'in stock', 'stock', 'count', 'quantity', 'qty'],
    name: orderTable.headers.name,
    warehouse: ['warehouse', 'warehouse code'],
    location: ['location', 'bin location', 'bin'],
    tracked: ['tracked'],
    // Looked for only to notice an order file that was sent as a count.
    externalId: ORDER_FORMATS.flatMap(({ headers }) => headers.externalId ?? []).filter(
      (name) => name !== 'Name',
    ),
  },
}

export function looksLikeStock(grids: Grid[]): boolean {
  return grids
    .flatMap(({ top }) => top.map(({ cells }) => columnsIn(cells, STOCK_TABLE)))
    .some((columns) => missingIn(columns, STOCK_TABLE).length === 0 && columns.externalId === undefined)
}

export interface FileCount {
  skuId: string
  onHand: number
  name: string | null
  warehouse: string | null
  location: string | null
  /** For a SKU that is new. */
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
  const table = openTable(await gridsOf(source, options), [STOCK_TABLE], options)
  const orderColumn = table.getHeader('externalId')
  if (orderColumn !== null) {
    throw new FileError(
      msg(
        `The column ${quoted(orderColumn)} suggests orders, whose quantities would replace the stock. Set the option kind to orders, or remove that column.`,
        `${quoted(orderColumn)} 列表明这是订单文件，其数量会覆盖库存。请将 kind 选项设为 orders，或删除该列。`,
      ),
      'kind',
    ).about(table.samples)
  }

  const survey = new DecimalMarkSurvey()
  let rowCount = 0
  for await (const row of rowsOf(table)) {
    rowCount += 1
    const reader = new RowReader(table, row)
    if (!reader.isTyped('onHand')) survey.see('onHand', reader.text('onHand'), row.number)
  }
  const marks = survey.decide(table.separator, options.decimalMark)

  async function* entries(): AsyncGenerator<StockEntry> {
    const countedIn = new Map<string, number>()
    for await (const row of rowsOf(table)) {
      const problems: RowProblem[] = []
      const reader = new RowReader(table, row, marks)
      const count = attempt(problems, () => readCount(reader)) ?? null
      if (count) {
        const place = JSON.stringify([count.skuId, count.warehouse])
        const earlier = countedIn.get(place)
        countedIn.set(place, row.number)
        if (earlier) problems.push(repeated(reader, earlier))
      }
      yield { rows: [row], count, problems }
    }
  }

  return { ...describe(table, marks, rowCount), format: 'table', entries }
}

function readCount(row: RowReader): FileCount {
  const footer = asFooter(row, 'skuId', ['onHand', 'name'])
  if (footer) throw new RowFault(footer)
  row.requireAligned()
  const skuId = row.required('skuId')
  row.requireIntact('skuId')
  const onHand = row.wholeNumber('onHand')
  if (onHand < 0) row.skip('onHand', 'NEGATIVE_QUANTITY', msg('The quantity is negative.', '数量为负数。'))
  return {
    skuId,
    onHand,
    name: row.text('name') || null,
    warehouse: row.text('warehouse') || null,
    location: row.text('location') || null,
    tracked: !/^(false|falsch|no|0)$/i.test(row.text('tracked')),
  }
}

function repeated(row: RowReader, earlier: number): RowProblem {
  const detail = msg(
    `Row ${earlier} counts the same SKU. This count replaces it; the two are not added.`,
    `第 ${earlier} 行盘点了同一 SKU。本行将取代它，两者不会相加。`,
  )
  return row.problem('imported', 'skuId', 'COUNT_REPEATED', detail)
}

async function* rowsOf(table: Table): AsyncGenerator<Row> {
  for await (const page of table.pages()) yield* page
}
