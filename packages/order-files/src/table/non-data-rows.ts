import { msg } from '@waybill/i18n'
import type { RowProblem } from '../problems.ts'
import type { RowReader } from './row-reader.ts'

const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt(summe)?|合计|总计)\s*[:：]?$/i

/**
 * Returns the reason to skip a row that is a total, a comment or a repeated header. Every data row has `keyField` and
 * at least one of `dataFields`.
 */
export function detectNonDataRow(
  row: RowReader,
  keyField: string,
  dataFields: readonly string[],
): RowProblem | undefined {
  const text = row.getText(keyField)
  if (TOTAL.test(text || (row.row.cells.find((cell) => cell.trim() !== '')?.trim() ?? ''))) {
    return row.createProblem('skipped', keyField, 'TOTAL_ROW', msg('This row is a total.', '此行是合计。'))
  }
  const isEmpty = (field: string): boolean => row.getText(field) === ''
  const isComment =
    dataFields.every(isEmpty) && (text === '' || /\p{L}.*[\s:：]|\s.*\p{L}/u.test(text.slice(0, 200)))
  const isHeader =
    text === row.getHeader(keyField) &&
    dataFields.every((field) => isEmpty(field) || row.getText(field) === row.getHeader(field))
  if (!isComment && !isHeader) return undefined
  return row.createProblem(
    'skipped',
    null,
    'NOT_A_DATA_ROW',
    msg('This row is a heading or a remark.', '此行是标题或备注。'),
  )
}
