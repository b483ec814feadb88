import { msg } from '@waybill/i18n'
import type { RowProblem } from '../problems.ts'
import type { RowReader } from './row-reader.ts'

const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt(summe)?|合计|总计)\s*[:：]?$/i

/**
 * The reason to skip a row that people and reports put among the data: a total, a remark or the header once more.
 * `key` is the field that every data row has, and `substance` those of which it has at least one.
 */
export function asFooter(row: RowReader, key: string, substance: readonly string[]): RowProblem | undefined {
  const text = row.text(key)
  if (TOTAL.test(text || (row.row.cells.find((cell) => cell.trim() !== '')?.trim() ?? ''))) {
    return row.problem('skipped', key, 'TOTAL_ROW', msg('This row is a total.', '此行是合计。'))
  }
  const isEmpty = (field: string): boolean => row.text(field) === ''
  const isRemark =
    substance.every(isEmpty) && (text === '' || /\p{L}.*[\s:：]|\s.*\p{L}/u.test(text.slice(0, 200)))
  const isHeader =
    text === row.header(key) &&
    substance.every((field) => isEmpty(field) || row.text(field) === row.header(field))
  if (!isRemark && !isHeader) return undefined
  return row.problem(
    'skipped',
    null,
    'NOT_A_DATA_ROW',
    msg('This row is a heading or a remark.', '此行是标题或备注。'),
  )
}
