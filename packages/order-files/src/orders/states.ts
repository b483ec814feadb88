import { msg } from '@waybill/i18n'
import { quoted } from '../quote.ts'
import type { RowReader } from '../table/row-reader.ts'
import type { FileOrder } from './file-order.ts'

export type StateWords = [words: RegExp, state: FileOrder['state']][]

/** A status that is not among the words fails its order: taken for open, it might be shipped a second time. */
export function readState(row: RowReader<'status'>, known: StateWords): FileOrder['state'] {
  const text = row.text('status')
  const found = known.find(([words]) => words.test(text.toLowerCase()))
  if (found) return found[1]
  const detail = msg(
    `${quoted(text)} does not say whether the order is open, shipped or cancelled.`,
    `无法从 ${quoted(text)} 判断订单是未发货（open）、已发货（shipped）还是已取消（cancelled）。`,
  )
  return row.fail('status', 'STATUS_UNKNOWN', detail)
}
