// The first pass over an order file, which settles all that no single row can tell.
import { msg } from '@waybill/i18n'
import { splitAmount } from '../cells/currencies.ts'
import { DateOrderSurvey } from '../cells/dates.ts'
import { type DecimalMarks, DecimalMarkSurvey } from '../cells/numbers.ts'
import { Doubts } from '../cells/samples.ts'
import { FileError } from '../errors.ts'
import type { OrderFormat } from '../formats/format.ts'
import type { Row } from '../grid.ts'
import type { ReadOptions } from '../options.ts'
import { settle } from '../orders/currency.ts'
import type { OrderStyle } from '../orders/order-reader.ts'
import { quoted } from '../quote.ts'
import { signInHeader } from '../table/columns.ts'
import { RowReader } from '../table/row-reader.ts'
import type { Table } from '../table/table.ts'
import { detached } from '../text/records.ts'

const AMOUNTS = ['unitPrice', 'lineTotal', 'discountAmount', 'shippingAmount', 'taxAmount', 'totalAmount']
/** Fewer rows than this do not show that the file's rows are all of one length. */
const ROWS_THAT_SET_A_LENGTH = 5

export interface Survey {
  /** The number of rows of each order. */
  sizes: Map<string, number>
  rowCount: number
  marks: DecimalMarks
  style: OrderStyle
  /** The number of the last row, where it alone is short. */
  cutRow: number | undefined
}

export async function survey(
  table: Table<OrderFormat>,
  keyOf: (row: Row) => string,
  options: ReadOptions,
): Promise<Survey> {
  const format = table.shape
  const amounts = [...AMOUNTS, ...(format.amounts ?? [])].filter((field) => table.getHeader(field) !== null)
  const numbers = ['quantity', ...amounts]
  const currencyStyle = { currency: options.currency, signs: format.signs, amounts }

  const sizes = new Map<string, number>()
  const marks = new DecimalMarkSurvey()
  const dates = new DateOrderSurvey()
  const signs = new Set(amounts.map((field) => signInHeader(table.getHeader(field) ?? '')))
  const prices = new Doubts()
  const short = { count: 0, last: undefined as number | undefined }
  let rowCount = 0
  let named: string | undefined

  function see(cells: Row): void {
    rowCount += 1
    const key = keyOf(cells)
    if (key === '') return
    const size = sizes.get(key)
    if (size) sizes.set(key, size + 1)
    else sizes.set(detached(key), 1)
    short.last = cells.cells.length < table.header.length ? cells.number : undefined
    if (short.last) short.count += 1

    const row = new RowReader(table, cells)
    for (const field of numbers) {
      const { figure, sign } = splitAmount(row.text(field))
      if (sign) signs.add(sign)
      if (!row.isTyped(field)) marks.see(field, figure, cells.number)
    }
    dates.see(row.text('placedAt'), cells.number, row.isTyped('placedAt'))
    const price = row.text('unitPrice') || row.text('lineTotal')
    if (price) prices.add(price, cells.number)
    named ||= row.text('currency')
  }
  for await (const page of table.pages()) page.forEach(see)

  const dateOrder = dates.decide(options.dateOrder, format.dateOrder)
  const decided = marks.decide(table.separator, options.decimalMark)
  const usualCurrency = named ? (settle(named, currencyStyle) ?? named.toUpperCase()) : undefined
  signs.delete('')
  if (prices.first && !/^[A-Z]{3}$/.test(usualCurrency ?? '')) {
    const unsettled = [...signs, ...(named ? [named] : [])].find((sign) => !settle(sign, currencyStyle))
    if (unsettled || (signs.size === 0 && !options.currency)) throw whichCurrency(unsettled, prices)
  }

  const timeZone = format.timeZone ?? options.timeZone ?? 'UTC'
  const isCut = table.separator !== undefined && short.count === 1 && rowCount > ROWS_THAT_SET_A_LENGTH
  return {
    sizes,
    rowCount,
    marks: decided,
    style: { ...currencyStyle, usualCurrency, channel: format.channel, dateOrder, timeZone },
    cutRow: isCut ? short.last : undefined,
  }
}

function whichCurrency(sign: string | undefined, { samples }: Doubts): FileError {
  const cause = sign
    ? msg(
        `The file does not tell which currency ${quoted(sign)} is.`,
        `无法判断文件中的 ${quoted(sign)} 是哪种货币。`,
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
