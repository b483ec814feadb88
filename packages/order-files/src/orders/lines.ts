import { msg } from '@waybill/i18n'
import Big from 'big.js'
import type { RowReader } from '../table/row-reader.ts'
import type { OrderField } from './fields.ts'
import type { FileLine } from './file-order.ts'

type Row = RowReader<OrderField>

/** A line by its unit price or, in a file that has none, by its total. Skips a row that is no sale. */
export function readLine(row: Row): FileLine {
  const line = readUnpricedLine(row)
  const field = row.header('unitPrice') === null ? 'lineTotal' : 'unitPrice'
  const amount = row.number(field)
  if (amount.startsWith('-')) row.skip(field, 'NEGATIVE_PRICE', msg('The price is negative.', '价格为负数。'))
  if (field === 'unitPrice') return Object.assign(line, { unitPrice: amount })
  return { ...line, unitPrice: new Big(amount).div(line.quantity).round(4).toFixed(), lineTotal: amount }
}

export function readUnpricedLine(row: Row): FileLine {
  const quantity = row.wholeNumber('quantity')
  if (quantity < 0)
    row.skip('quantity', 'NEGATIVE_QUANTITY', msg('The quantity is negative.', '数量为负数。'))
  if (quantity === 0) row.skip('quantity', 'ZERO_QUANTITY', msg('The quantity is zero.', '数量为零。'))
  return {
    row: row.row,
    skuId: row.text('skuId') || null,
    name: row.text('name') || null,
    quantity,
    unitPrice: '0',
  }
}

/** For formats that say of each line whether it has left. */
export function shippedIf(shipped: boolean, line: FileLine): FileLine {
  return shipped ? { ...line, shippedQuantity: line.quantity } : line
}

export function allShipped(lines: FileLine[]): boolean {
  return lines.every(({ quantity, shippedQuantity }) => shippedQuantity === quantity)
}
