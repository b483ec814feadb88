import { compareAmounts, formatAmount, sumAmounts } from '@waybill/domain'
import { msg } from '@waybill/i18n'
import { failOrder, type OrderEntry, type RowProblem } from '@waybill/order-files'
import { type ParsedSnapshot, parseSnapshot } from '../ingestion/index.ts'
import { chooseChannel } from './channel.ts'
import { type FileContext, toRowProblem } from './outcome.ts'
import { PackedRows } from './packed-rows.ts'

/** The rows of one order, with their snapshot unless they failed. */
export interface ParsedEntry {
  rows: PackedRows
  snapshot: ParsedSnapshot | null
  /** The row of each of the snapshot's lines. */
  lineRowNumbers: number[]
  problems: RowProblem[]
}

export function parseEntry(file: FileContext, entry: OrderEntry): ParsedEntry {
  const { snapshot, lineRows, problems } = entry
  const rows = new PackedRows(entry.rows)
  const firstRow = lineRows[0] ?? entry.rows[0]
  if (!snapshot || !firstRow) return { rows, snapshot: null, lineRowNumbers: [], problems }

  const result = parseSnapshot(snapshot, chooseChannel(file, snapshot.channel))
  if ('parsed' in result)
    return {
      rows,
      snapshot: result.parsed,
      lineRowNumbers: lineRows.map(({ number }) => number),
      problems: [...checkStatedTotals(file, entry, result.parsed), ...problems],
    }
  const failures = result.problems.map((each) =>
    toRowProblem(file, each, lineRows[each.line ?? 0] ?? firstRow, 'failed'),
  )
  return {
    rows,
    snapshot: null,
    lineRowNumbers: [],
    problems: failOrder(entry.rows, [...failures, ...problems]),
  }
}

/** A column headed "Total" holds the order's in most files and the line's in some; either may agree. */
function checkStatedTotals(
  { getHeader }: FileContext,
  { statedTotals }: OrderEntry,
  order: ParsedSnapshot,
): RowProblem[] {
  const different = statedTotals.find(({ total }) => compareAmounts(total, order.totalAmount) !== 0)
  if (!different) return []
  const mayBeLineTotals = statedTotals.length > 1 || getHeader('totalAmount') === null
  if (
    mayBeLineTotals &&
    compareAmounts(sumAmounts(statedTotals.map(({ total }) => total)), order.subtotalAmount) === 0
  )
    return []

  const stated = formatAmount(different.total, order.currency)
  const detail = msg(
    `The file gives a total of ${stated}, but the parts add up to ${order.totalAmount}, which the order has.`,
    `文件中的总额为 ${stated}，但各项合计为 ${order.totalAmount}，订单以后者为准。`,
  )
  const column = getHeader('totalAmount') ?? getHeader('lineTotal')
  return [{ row: different.row, column, code: 'TOTAL_MISMATCH', detail, outcome: 'imported' }]
}
