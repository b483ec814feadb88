import { DateOrderSurvey } from './cells/dates.ts'
import { type DecimalMark, DecimalMarkSurvey } from './cells/numbers.ts'
import { FileRefusal } from './file-refusal.ts'
import { groupRows } from './group.ts'
import type { ReadOptions } from './options.ts'
import { type OrderStyle, readOrder } from './order-rows.ts'
import { phrase } from './phrase.ts'
import { failOrder, type RowProblem } from './problems.ts'
import { ORDER_TABLE, STOCK_TABLE } from './shapes.ts'
import { headerOf, RowReader, textAt } from './table/cells.ts'
import type { FileSource } from './table/decode.ts'
import { noRows, type OpenedFile, openTable, type Row, type Table } from './table/table.ts'

export interface FileLine {
  row: Row
  skuId: string | null
  name: string | null
  quantity: number
  unitPrice: string
  /** What this row gives as a total: the order's in most files, its own in some. */
  statedTotal: string | null
}

/** An order as the file gives it. Amounts are plain decimals, and nothing has been added up. */
export interface FileOrder {
  externalId: string
  state: 'OPEN' | 'SHIPPED' | 'CANCELLED'
  placedAt: string | null
  currency: string
  customerId: string | null
  email: string | null
  note: string | null
  address: Record<
    'name' | 'phone' | 'country' | 'state' | 'city' | 'address1' | 'address2' | 'zipCode',
    string | null
  > | null
  discountAmount: string | null
  shippingAmount: string | null
  taxAmount: string | null
  lines: FileLine[]
}

/** All rows with one order number. Without an order, each of them has a problem that says why. */
export interface OrderEntry {
  rows: Row[]
  order: FileOrder | null
  problems: RowProblem[]
}

const ROWS_IN_MEMORY = 200_000
const NUMBERS = [
  'quantity',
  'unitPrice',
  'discountAmount',
  'shippingAmount',
  'taxAmount',
  'totalAmount',
] as const

/** Reads the file through once, so that whatever is unclear in it is refused before any order is handed out. */
export async function readOrderFile(
  source: FileSource,
  options: ReadOptions = {},
): Promise<OpenedFile<OrderEntry>> {
  const table = await openOrderTable(source, options)
  const { sizes, rowCount, mark, style } = await survey(table, options)
  const keyOf = (row: Row): string => textAt(table, row, 'externalId')

  async function* entries(): AsyncGenerator<OrderEntry> {
    for await (const rows of groupRows(
      table.rows,
      keyOf,
      new Map(sizes),
      options.rowsInMemory ?? ROWS_IN_MEMORY,
    )) {
      const problems: RowProblem[] = []
      const order = readOrder(
        rows.map((row) => new RowReader(table, mark, row)),
        style,
        problems,
      )
      yield { rows, order, problems: order ? problems : failOrder(rows, problems) }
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

async function openOrderTable(source: FileSource, { mapping }: ReadOptions): Promise<Table> {
  try {
    return await openTable(source, ORDER_TABLE, mapping)
  } catch (error) {
    if (!(error instanceof FileRefusal) || error.option !== 'mapping' || mapping) throw error
    const asStock = await openTable(source, STOCK_TABLE).catch(() => undefined)
    if (!asStock || asStock.columns.externalId !== undefined) throw error
    const { detail } = error
    throw new FileRefusal(
      phrase(
        `${detail.en} If this is a stock count, set the option kind to stock.`,
        `${detail['zh-CN']}如果这是库存盘点文件，请将 kind 选项设为 stock。`,
      ),
      'mapping',
    )
  }
}

interface Survey {
  /** The number of rows of each order. */
  sizes: Map<string, number>
  rowCount: number
  mark: DecimalMark
  style: OrderStyle
}

async function survey(table: Table, options: ReadOptions): Promise<Survey> {
  const sizes = new Map<string, number>()
  const marks = new DecimalMarkSurvey()
  const dates = new DateOrderSurvey()
  let rowCount = 0
  let namesCurrency = false
  for await (const row of table.rows()) {
    rowCount += 1
    const number = textAt(table, row, 'externalId')
    if (number !== '') sizes.set(number, (sizes.get(number) ?? 0) + 1)
    for (const field of NUMBERS) marks.see(textAt(table, row, field), row.number)
    dates.see(textAt(table, row, 'placedAt'), row.number)
    namesCurrency ||= textAt(table, row, 'currency') !== ''
  }

  if (rowCount === 0) throw noRows()
  const dateOrder = options.dateOrder ?? dates.decide()
  const mark = options.decimalMark ?? marks.decide(table.separator)
  if (!namesCurrency && !options.currency) {
    throw new FileRefusal(
      phrase(
        'The file has prices but no currency. Set the option currency, such as USD or GBP.',
        '文件中有价格但没有货币。请设置 currency 选项，例如 USD 或 CNY。',
      ),
      'currency',
    )
  }
  return {
    sizes,
    rowCount,
    mark,
    style: { dateOrder, timeZone: options.timeZone ?? 'UTC', currency: options.currency },
  }
}
