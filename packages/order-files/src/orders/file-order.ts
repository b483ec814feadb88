import type { OrderSnapshot, SnapshotLine } from '@waybill/domain'
import type { Row } from '../grid.ts'
import type { RowProblem } from '../problems.ts'

export interface FileLine extends SnapshotLine {
  row: Row
}

/** A total given in a row. It is the order's total in most files, and the line's total in some. */
interface StatedTotal {
  row: Row
  total: string
}

/** An order while it is being read. */
export interface FileOrder extends OrderSnapshot {
  lines: FileLine[]
  statedTotals: StatedTotal[]
}

/** All rows of one order. If `snapshot` is null, each row has a problem that explains why. */
export interface OrderEntry {
  rows: Row[]
  snapshot: OrderSnapshot | null
  /** The row of each of the snapshot's lines. */
  lineRows: Row[]
  statedTotals: StatedTotal[]
  problems: RowProblem[]
}

/** Separates the order's snapshot from the rows that it was read from. */
export function toOrderEntry(
  rows: Row[],
  { lines, statedTotals, ...order }: FileOrder,
  problems: RowProblem[],
): OrderEntry {
  const snapshotLines = lines.map(
    ({ skuId, name, quantity, unitPrice, lineTotal, shippedQuantity, cancelledQuantity }) => ({
      skuId,
      name,
      quantity,
      unitPrice,
      lineTotal,
      shippedQuantity,
      cancelledQuantity,
    }),
  )
  return {
    rows,
    snapshot: { ...order, lines: snapshotLines },
    lineRows: lines.map(({ row }) => row),
    statedTotals,
    problems,
  }
}
