import { type Message, msg } from '@waybill/i18n'
import type { Row } from './grid.ts'

export interface RowProblem {
  row: Row
  /** The header of the column that has the problem. */
  column: string | null
  code: string
  detail: Message
  /** What happened to the row. With `imported`, the problem is only a warning. */
  outcome: 'skipped' | 'failed' | 'imported'
}

/** Stops the reading of a row. `problem` is undefined if the problems have already been recorded. */
export class RowError extends Error {
  readonly problem: RowProblem | undefined

  constructor(problem?: RowProblem) {
    // The stack trace is never used, and capturing it costs as much as reading ten rows.
    const { stackTraceLimit } = Error
    Error.stackTraceLimit = 0
    super(problem?.detail.en)
    Error.stackTraceLimit = stackTraceLimit
    this.problem = problem
  }
}

/** Runs `read`. If it throws a `RowError`, records the problem and returns undefined. */
export function tryRead<Value>(problems: RowProblem[], read: () => Value): Value | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof RowError)) throw error
    if (error.problem) problems.push(error.problem)
    return undefined
  }
}

/** An order is imported completely or not at all, so its valid rows fail with the invalid ones. */
export function failOrder(rows: readonly Row[], problems: readonly RowProblem[]): RowProblem[] {
  const failedRowNumber = problems.find(({ outcome }) => outcome === 'failed')?.row.number
  const rejections = problems.filter(({ outcome }) => outcome !== 'imported')
  const rejectedRows = new Set(rejections.map(({ row }) => row))
  const detail = msg(
    `This row is sound, but row ${failedRowNumber} of the same order is not.`,
    `此行无误，但同一订单的第 ${failedRowNumber} 行有误。`,
  )
  return [
    ...rejections,
    ...rows
      .filter((row) => !rejectedRows.has(row))
      .map((row): RowProblem => ({ row, column: null, code: 'ORDER_INCOMPLETE', detail, outcome: 'failed' })),
  ]
}
