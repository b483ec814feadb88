import { msg } from '@waybill/i18n'
import Big from 'big.js'
import type { RowReader } from '../table/row-reader.ts'
import type { OrderField } from './fields.ts'
import type { FileLine } from './file-order.ts'

type OrderRow = RowReader<OrderField>

/**
 * Reads a line from its unit price, or from its total if the file has no unit prices. Skips a row that is not a sale.
 */
export function readLine(row: OrderRow): FileLine {
  const line = readUnpricedLine(row)
  const field = row.getHeader('unitPrice') === null ? 'lineTotal' : 'unitPrice'
  const amount = row.readNumber(field)
  if (amount.startsWith('-')) row.skip(field, 'NEGATIVE_PRICE', msg('The price is negative.', '价格为负数。'))
  if (field === 'unitPrice') return Object.assign(line, { unitPrice: amount })
  return { ...line, unitPrice: new Big(amount).div(line.quantity).round(4).toFixed(), lineTotal: amount }
}

export function readUnpricedLine(row: OrderRow): FileLine {
  const quantity = row.readInteger('quantity')
  if (quantity < 0)
    row.skip('quantity', 'NEGATIVE_QUANTITY', msg('The quantity is negative.', '数量为负数。'))
  if (quantity === 0) row.skip('quantity', 'ZERO_QUANTITY', msg('The quantity is zero.', '数量为零。'))
  return {
    row: row.row,
    skuId: row.getText('skuId') || null,
    name: row.getText('name') || null,
    quantity,
    unitPrice: '0',
  }
}

/** For formats that have a shipping status on each line. */
export function markShippedIf(shipped: boolean, line: FileLine): FileLine {
  return shipped ? { ...line, shippedQuantity: line.quantity } : line
}
