import { DecimalMarkSurvey } from './cells/numbers.ts'
import { FileRefusal } from './file-refusal.ts'
import type { ReadOptions } from './options.ts'
import { phrase, quoted } from './phrase.ts'
import { attempt, type RowProblem } from './problems.ts'
import { STOCK_TABLE } from './shapes.ts'
import { headerOf, RowReader, textAt } from './table/cells.ts'
import type { FileSource } from './table/decode.ts'
import { noRows, type OpenedFile, openTable, type Row } from './table/table.ts'

export interface FileCount {
  skuId: string
  onHand: number
  name: string | null
  warehouse: string | null
  location: string | null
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
  const table = await openTable(source, STOCK_TABLE, options.mapping)
  const orderColumn = headerOf(table, 'externalId')
  if (orderColumn !== null) {
    throw new FileRefusal(
      phrase(
        `The column ${quoted(orderColumn)} suggests orders, whose quantities would replace the stock. Set the option kind to orders, or remove that column.`,
        `${quoted(orderColumn)} 列表明这是订单文件，其数量会覆盖库存。请将 kind 选项设为 orders，或删除该列。`,
      ),
      'kind',
    )
  }

  const marks = new DecimalMarkSurvey()
  let rowCount = 0
  for await (const row of table.rows()) {
    rowCount += 1
    marks.see(textAt(table, row, 'onHand'), row.number)
  }
  if (rowCount === 0) throw noRows()
  const mark = options.decimalMark ?? marks.decide(table.separator)

  async function* entries(): AsyncGenerator<StockEntry> {
    const countedIn = new Map<string, number>()
    for await (const row of table.rows()) {
      const problems: RowProblem[] = []
      const reader = new RowReader(table, mark, row)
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

  const { header, separator } = table
  return {
    format: 'table',
    header,
    separator,
    rowCount,
    entries,
    headerOf: (field) => headerOf(table, field),
  }
}

function readCount(row: RowReader): FileCount {
  row.requireAligned()
  const skuId = row.required('skuId')
  row.requireIntact('skuId')
  if (/^((grand |sub)?totals?|summe|gesamt|合计|总计):?$/i.test(skuId)) {
    row.skip('skuId', 'TOTAL_ROW', phrase('This row is a total, not a SKU.', '此行是合计，不是 SKU。'))
  }
  const onHand = row.wholeNumber('onHand')
  if (onHand < 0) row.skip('onHand', 'NEGATIVE_QUANTITY', phrase('The quantity is negative.', '数量为负数。'))
  return {
    skuId,
    onHand,
    name: row.text('name') || null,
    warehouse: row.text('warehouse') || null,
    location: row.text('location') || null,
  }
}

function repeated(row: RowReader, earlier: number): RowProblem {
  const detail = phrase(
    `Row ${earlier} counts the same SKU. This count replaces it; the two are not added.`,
    `第 ${earlier} 行盘点了同一 SKU。本行将取代它，两者不会相加。`,
  )
  return row.problem('imported', 'skuId', 'COUNT_REPEATED', detail)
}
