import type { OrderSnapshot, SnapshotLine } from '@waybill/domain'
import type { Row } from '../grid.ts'
import type { RowProblem } from '../problems.ts'

export interface FileLine extends SnapshotLine {
  row: Row
}

/** What a row gives as a total: the order's in most files, its own in some. */
interface StatedTotal {
  row: Row
  total: string
}

/** An order while it is being read. */
export interface FileOrder extends OrderSnapshot {
  lines: FileLine[]
  statedTotals: StatedTotal[]
}

/** All rows of one order. Without a snapshot, each of them has a problem that says why. */
export interface OrderEntry {
  rows: Row[]
  snapshot: OrderSnapshot | null
  /** The row of each of the snapshot's lines. */
  lineRows: Row[]
  statedTotals: StatedTotal[]
  problems: RowProblem[]
}

/** Parts the order from where it stood in the file. */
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
