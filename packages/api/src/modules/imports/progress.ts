import {
  definePreparedQuery,
  insertRows,
  type Params,
  type Tables,
  type Task,
  toJsonb,
  type Transaction,
} from '@waybill/db'
import { msg, translate } from '@waybill/i18n'
import type { RowProblem } from '@waybill/order-files'
import { type ImportPreview, type ImportResult, PREVIEW_SIZE } from '../tasks/index.ts'
import type { BatchOutcome } from './outcome.ts'

/** An import's result so far. */
export interface ImportProgress {
  result: ImportResult
  preview: ImportPreview | undefined
}

const insertProblems = definePreparedQuery(
  (qb, { problems }: Params<{ problems: Tables['importProblems'][] }>) =>
    insertRows(qb, 'importProblems', ['taskId', 'row', 'column', 'code', 'detail', 'cells'], problems),
)

const updateResult = definePreparedQuery((qb, p: Params<ImportProgress & { taskId: string }>) =>
  qb
    .updateTable('tasks')
    .set(({ fn }) => ({ result: toJsonb(p.result), preview: fn.coalesce(toJsonb(p.preview), 'preview') }))
    .where('id', '=', p.taskId),
)

/** Stores a batch's problems and adds it to the running result. */
export function saveProgress(
  db: Transaction,
  task: Task,
  { result: before, preview: earlier }: ImportProgress,
  rows: number,
  outcome: BatchOutcome,
): ImportProgress {
  const problems = keepOnePerRow(outcome.problems)
  insertProblems.send(db, {
    problems: problems.map(({ row, column, code, detail }) => ({
      taskId: task.id,
      row: row.number,
      column: column && toStorable(column),
      code,
      detail: toStorable(translate(detail, task.language)),
      cells: row.cells.map(toStorable),
    })),
  })

  const failed = problems.filter((problem) => problem.outcome === 'failed').length
  const skipped = problems.filter((problem) => problem.outcome === 'skipped').length + outcome.knownRows
  const result = {
    ...before,
    rows: addCounts(before.rows, { total: rows, imported: rows - skipped - failed, skipped, failed }),
    orders: addCounts(before.orders, outcome.orders),
  }
  const added = outcome.preview
  const preview = earlier &&
    added && {
      ...earlier,
      orders: [...earlier.orders, ...added.orders].slice(0, PREVIEW_SIZE),
      counts: [...earlier.counts, ...added.counts].slice(0, PREVIEW_SIZE),
      oldOrders: earlier.oldOrders + added.oldOrders,
    }
  updateResult.send(db, { taskId: task.id, result, preview })
  return { result, preview }
}

/** A row appears once in the problem file. Otherwise, fixing and uploading that file would duplicate its line. */
function keepOnePerRow(problems: RowProblem[]): RowProblem[] {
  const byRow = new Map<number, RowProblem>()
  for (const problem of problems) {
    const earlier = byRow.get(problem.row.number)
    if (!earlier || (earlier.outcome === 'imported' && problem.outcome !== 'imported'))
      byRow.set(problem.row.number, problem)
    else if (earlier.outcome === 'imported') byRow.set(problem.row.number, joinRemarks(earlier, problem))
  }
  return [...byRow.values()]
}

function joinRemarks(first: RowProblem, { detail }: RowProblem): RowProblem {
  return { ...first, detail: msg(`${first.detail.en} ${detail.en}`, first.detail['zh-CN'] + detail['zh-CN']) }
}

function addCounts<Counts extends Record<string, number>>(a: Counts, b: Counts): Counts {
  return Object.fromEntries(
    Object.entries(a).map(([name, value]) => [name, value + (b[name] ?? 0)]),
  ) as Counts
}

/**
 * A workbook or NDJSON can contain characters that PostgreSQL rejects. Their row has already failed for that reason.
 */
function toStorable(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, '\ufffd')
}
