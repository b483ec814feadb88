import { msg } from '@waybill/i18n'
import { quote } from '../quote.ts'
import type { RowReader } from '../table/row-reader.ts'
import type { FileOrder } from './file-order.ts'

export type StatePatterns = [words: RegExp, state: FileOrder['state']][]

/** An unknown status fails the order. Treating it as open could ship it twice. */
export function readState(row: RowReader<'status'>, patterns: StatePatterns): FileOrder['state'] {
  const text = row.getText('status')
  const found = patterns.find(([pattern]) => pattern.test(text.toLowerCase()))
  if (found) return found[1]
  const detail = msg(
    `${quote(text)} does not say whether the order is open, shipped or cancelled.`,
    `无法从 ${quote(text)} 判断订单是未发货（open）、已发货（shipped）还是已取消（cancelled）。`,
  )
  return row.fail('status', 'STATUS_UNKNOWN', detail)
}
