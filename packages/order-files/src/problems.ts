import { type Message, msg } from '@waybill/i18n'
import type { Row } from './grid.ts'

export interface RowProblem {
  row: Row
  /** The header of the column at fault. */
  column: string | null
  code: string
  detail: Message
  /** What became of the row. An imported one carries a remark. */
  outcome: 'skipped' | 'failed' | 'imported'
}

/** Thrown while a row is read, to give up on that row. It has no problem when those are listed already. */
export class RowFault extends Error {
  readonly problem: RowProblem | undefined

  constructor(problem?: RowProblem) {
    // Nobody sees its stack, and taking one costs as much as reading ten rows.
    const { stackTraceLimit } = Error
    Error.stackTraceLimit = 0
    super(problem?.detail.en)
    Error.stackTraceLimit = stackTraceLimit
    this.problem = problem
  }
}

/** Runs `read`, and collects the problem that it gives up with. */
export function attempt<Value>(problems: RowProblem[], read: () => Value): Value | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof RowFault)) throw error
    if (error.problem) problems.push(error.problem)
    return undefined
  }
}

/** An order is imported whole or not at all, so its sound rows fail with the bad ones. */
export function failOrder(rows: readonly Row[], problems: readonly RowProblem[]): RowProblem[] {
  const cause = problems.find(({ outcome }) => outcome === 'failed')?.row.number
  const decided = problems.filter(({ outcome }) => outcome !== 'imported')
  const named = new Set(decided.map(({ row }) => row))
  const detail = msg(
    `This row is sound, but row ${cause} of the same order is not.`,
    `此行无误，但同一订单的第 ${cause} 行有误。`,
  )
  return [
    ...decided,
    ...rows
      .filter((row) => !named.has(row))
      .map((row): RowProblem => ({ row, column: null, code: 'ORDER_INCOMPLETE', detail, outcome: 'failed' })),
  ]
}
