// The first pass over an order file. It detects what no single row can show, such as the date order and decimal mark.
import { msg } from '@waybill/i18n'
import { splitAmount } from '../cells/currencies.ts'
import { DateOrderDetector } from '../cells/dates.ts'
import { type DecimalMarks, DecimalMarkDetector } from '../cells/numbers.ts'
import { SampleCollector } from '../cells/samples.ts'
import { FileError } from '../errors.ts'
import type { OrderFormat } from '../formats/format.ts'
import type { Row } from '../grid.ts'
import type { ReadOptions } from '../options.ts'
import { resolveCurrency } from '../orders/currency.ts'
import type { OrderSettings } from '../orders/order-reader.ts'
import { quote } from '../quote.ts'
import { findHeaderCurrencySymbol } from '../table/columns.ts'
import { RowReader } from '../table/row-reader.ts'
import type { Table } from '../table/table.ts'
import { copyString } from '../text/records.ts'

const AMOUNT_FIELDS = [
  'unitPrice',
  'lineTotal',
  'discountAmount',
  'shippingAmount',
  'taxAmount',
  'totalAmount',
]
/** A short last row suggests a truncated file only if the file has more rows than this. */
const TRUNCATION_CHECK_ROWS = 5

export interface FileAnalysis {
  /** The number of rows in each order, by order key. */
  orderSizes: Map<string, number>
  rowCount: number
  marks: DecimalMarks
  settings: OrderSettings
  /** The number of the last row, if it is the only row with missing cells. */
  truncatedRow: number | undefined
}

export async function analyzeOrderFile(
  table: Table<OrderFormat>,
  getOrderKey: (row: Row) => string,
  options: ReadOptions,
): Promise<FileAnalysis> {
  const format = table.schema
  const amountFields = [...AMOUNT_FIELDS, ...(format.amountFields ?? [])].filter(
    (field) => table.getHeader(field) !== null,
  )
  const numberFields = ['quantity', ...amountFields]
  const currencySettings = {
    currency: options.currency,
    currencyBySymbol: format.currencyBySymbol,
    amountFields,
  }

  const orderSizes = new Map<string, number>()
  const markDetector = new DecimalMarkDetector()
  const dateDetector = new DateOrderDetector()
  const symbols = new Set(amountFields.map((field) => findHeaderCurrencySymbol(table.getHeader(field) ?? '')))
  const prices = new SampleCollector()
  const shortRows = { count: 0, last: undefined as number | undefined }
  let rowCount = 0
  let firstCurrency: string | undefined

  function analyzeRow(cells: Row): void {
    rowCount += 1
    const key = getOrderKey(cells)
    if (key === '') return
    const size = orderSizes.get(key)
    if (size) orderSizes.set(key, size + 1)
    else orderSizes.set(copyString(key), 1)
    shortRows.last = cells.cells.length < table.header.length ? cells.number : undefined
    if (shortRows.last) shortRows.count += 1

    const row = new RowReader(table, cells)
    for (const field of numberFields) {
      const { numeral, symbol } = splitAmount(row.getText(field))
      if (symbol) symbols.add(symbol)
      if (!row.isTyped(field)) markDetector.add(field, numeral, cells.number)
    }
    dateDetector.add(row.getText('placedAt'), cells.number, row.isTyped('placedAt'))
    const price = row.getText('unitPrice') || row.getText('lineTotal')
    if (price) prices.add(price, cells.number)
    firstCurrency ||= row.getText('currency')
  }
  for await (const page of table.readPages()) page.forEach(analyzeRow)

  const dateOrder = dateDetector.detect(options.dateOrder, format.dateOrder)
  const decimalMarks = markDetector.detect(table.separator, options.decimalMark)
  const fileCurrency = firstCurrency
    ? (resolveCurrency(firstCurrency, currencySettings) ?? firstCurrency.toUpperCase())
    : undefined
  symbols.delete('')
  if (prices.first && !/^[A-Z]{3}$/.test(fileCurrency ?? '')) {
    const ambiguousSymbol = [...symbols, ...(firstCurrency ? [firstCurrency] : [])].find(
      (symbol) => !resolveCurrency(symbol, currencySettings),
    )
    if (ambiguousSymbol || (symbols.size === 0 && !options.currency))
      throw createAmbiguousCurrencyError(ambiguousSymbol, prices)
  }

  const timeZone = format.timeZone ?? options.timeZone ?? 'UTC'
  const isTruncated =
    table.separator !== undefined && shortRows.count === 1 && rowCount > TRUNCATION_CHECK_ROWS
  return {
    orderSizes,
    rowCount,
    marks: decimalMarks,
    settings: { ...currencySettings, fileCurrency, channel: format.channel, dateOrder, timeZone },
    truncatedRow: isTruncated ? shortRows.last : undefined,
  }
}

function createAmbiguousCurrencyError(symbol: string | undefined, { samples }: SampleCollector): FileError {
  const cause = symbol
    ? msg(
        `The file does not tell which currency ${quote(symbol)} is.`,
        `无法判断文件中的 ${quote(symbol)} 是哪种货币。`,
      )
    : msg('The file has prices but no currency.', '文件中有价格但没有货币。')
  return new FileError(
    msg(
      `${cause.en} Set the option currency, such as USD or GBP.`,
      `${cause['zh-CN']}请设置 currency 选项，例如 USD 或 CNY。`,
    ),
    'currency',
    samples,
  )
}
