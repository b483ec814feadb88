// What the rows of one order mean.
import { readCountry } from './cells/countries.ts'
import { type DateOrder, readDate } from './cells/dates.ts'
import type { FileLine, FileOrder } from './orders.ts'
import { phrase, quoted } from './phrase.ts'
import { attempt, type RowProblem } from './problems.ts'
import type { RowReader } from './table/cells.ts'
import type { Field } from './table/columns.ts'

export interface OrderStyle {
  dateOrder: DateOrder
  timeZone: string
  currency: string | undefined
}

const STATES: [RegExp, FileOrder['state']][] = [
  [/^(cancell?ed|void(ed)?)$/, 'CANCELLED'],
  [/^(shipped|dispatched|despatched|fulfilled|delivered|completed?)$/, 'SHIPPED'],
  [/^(open|new|pending|paid|unpaid|confirmed|processing|unshipped|unfulfilled|on.?hold)$/, 'OPEN'],
]

/** Null when no row is a sale, or when one has failed. */
export function readOrder(rows: RowReader[], style: OrderStyle, problems: RowProblem[]): FileOrder | null {
  const sales: RowReader[] = []
  const lines: FileLine[] = []
  for (const row of rows) {
    const line = attempt(problems, () => readLine(row))
    if (!line) continue
    sales.push(row)
    lines.push(line)
  }
  const [first] = sales
  if (!first || problems.some(({ outcome }) => outcome === 'failed')) return null
  return attempt(problems, () => ({ ...readHead(first, sales, style, problems), lines })) ?? null
}

function readLine(row: RowReader): FileLine {
  row.requireAligned()
  const number = row.required('externalId')
  row.requireIntact('externalId')
  row.requireIntact('skuId')
  // In a column of order numbers, "C1001" is a credit note only if its quantity is negative.
  if (
    /^C\d+$/.test(number) &&
    (/invoice/i.test(row.header('externalId') ?? '') || row.text('quantity').startsWith('-'))
  ) {
    row.skip(
      'externalId',
      'CREDIT_NOTE',
      phrase(`${number} is a credit note, not a sale.`, `${number} 是贷项通知单，不是销售。`),
    )
  }

  const quantity = row.wholeNumber('quantity')
  if (quantity < 0)
    row.skip('quantity', 'NEGATIVE_QUANTITY', phrase('The quantity is negative.', '数量为负数。'))
  if (quantity === 0) row.skip('quantity', 'ZERO_QUANTITY', phrase('The quantity is zero.', '数量为零。'))
  const unitPrice = row.number('unitPrice')
  if (unitPrice.startsWith('-'))
    row.skip('unitPrice', 'NEGATIVE_PRICE', phrase('The price is negative.', '价格为负数。'))

  return {
    row: row.row,
    skuId: row.text('skuId') || null,
    name: row.text('name') || null,
    quantity,
    unitPrice,
    statedTotal: row.text('totalAmount') ? row.number('totalAmount') : null,
  }
}

/** What belongs to the whole order may stand on its first row only, or on each. */
function readHead(
  first: RowReader,
  rows: RowReader[],
  style: OrderStyle,
  problems: RowProblem[],
): Omit<FileOrder, 'lines'> {
  const rowWith = (field: Field): RowReader | undefined => rows.find((row) => row.text(field) !== '')
  const text = (field: Field): string | null => rowWith(field)?.text(field) ?? null

  const countryRow = rowWith('country')
  const country = (countryRow && readCountry(countryRow.text('country'))) ?? null
  if (countryRow && !country) {
    const name = quoted(countryRow.text('country'))
    const detail = phrase(
      `${name} is not a known country; the order has none.`,
      `无法识别国家 ${name}，订单的国家已留空。`,
    )
    problems.push(countryRow.problem('imported', 'country', 'COUNTRY_UNKNOWN', detail))
  }
  const address = {
    name: text('recipient'),
    phone: text('phone'),
    country,
    state: text('state'),
    city: text('city'),
    address1: text('address1'),
    address2: text('address2'),
    zipCode: text('zipCode'),
  }
  const charge = (field: Field): string | null => agreed(rows, field, (row) => row.number(field))

  return {
    externalId: first.text('externalId'),
    state: agreed(rows, 'status', readState) ?? 'OPEN',
    placedAt: readPlacedAt(rows, style),
    currency:
      agreed(rows, 'currency', (row) => row.text('currency').toUpperCase()) ??
      style.currency ??
      first.required('currency'),
    // A column of numbers with gaps is often saved as floats, which spells 17850 as 17850.0.
    customerId: agreed(rows, 'customerId', (row) => row.text('customerId').replace(/^(\d+)\.0$/, '$1')),
    email: text('email'),
    note: text('note'),
    address: Object.values(address).some(Boolean) ? address : null,
    discountAmount: charge('discountAmount')?.replace(/^-/, '') ?? null,
    shippingAmount: charge('shippingAmount'),
    taxAmount: charge('taxAmount'),
  }
}

/** The one value of a field in these rows. Where they differ, any choice would be a guess. */
function agreed<Value extends string>(
  rows: RowReader[],
  field: Field,
  read: (row: RowReader) => Value,
): Value | null {
  let found: { value: Value; row: number } | undefined
  for (const row of rows) {
    if (row.text(field) === '') continue
    const value = read(row)
    found ??= { value, row: row.row.number }
    if (value !== found.value) {
      const detail = phrase(
        `Row ${found.row} of the same order has ${quoted(found.value)} here.`,
        `同一订单的第 ${found.row} 行此处为 ${quoted(found.value)}。`,
      )
      row.fail(field, 'ROWS_DISAGREE', detail)
    }
  }
  return found?.value ?? null
}

function readState(row: RowReader): FileOrder['state'] {
  const text = row.text('status')
  const detail = phrase(
    `${quoted(text)} does not say whether the order is open, shipped or cancelled.`,
    `无法从 ${quoted(text)} 判断订单是未发货（open）、已发货（shipped）还是已取消（cancelled）。`,
  )
  return (
    STATES.find(([words]) => words.test(text.toLowerCase()))?.[1] ??
    row.fail('status', 'STATUS_UNKNOWN', detail)
  )
}

/** The earliest: a long invoice takes minutes to key in, and its rows carry those minutes. */
function readPlacedAt(rows: RowReader[], { dateOrder, timeZone }: OrderStyle): string | null {
  const moments = new Map<string, string>()
  for (const row of rows) {
    const text = row.text('placedAt')
    if (text === '' || moments.has(text)) continue
    const detail = phrase(
      `${quoted(text)} is not a date such as 2026-01-31 09:30.`,
      `${quoted(text)} 不是有效的日期（例如 2026-01-31 09:30）。`,
    )
    moments.set(text, readDate(text, dateOrder, timeZone) ?? row.fail('placedAt', 'NOT_A_DATE', detail))
  }
  return [...moments.values()].sort()[0] ?? null
}
