import { post, type Task, type Transaction } from '@waybill/db'
import type { RowProblem } from '@waybill/order-files'
import { asLanguage } from '../language.ts'
import type { ImportResult } from '../tasks/schemas.ts'
import type { Outcome } from './outcome.ts'
import { SHOWN } from './preview.ts'
import type { ImportPreview } from './preview-schema.ts'

/** What a task has come to so far. */
export interface Tally {
  result: ImportResult
  preview: ImportPreview | undefined
}

/** Stores a batch's problems and adds it to the running result. */
export function account(
  tx: Transaction,
  task: Task,
  { result: before, preview: earlier }: Tally,
  rows: number,
  outcome: Outcome,
): Tally {
  const problems = onePerRow(outcome.problems)
  const language = asLanguage(task.language)
  const stored = problems.map(({ row: { number, cells }, column, code, detail }) => ({
    number,
    column,
    code,
    detail: detail[language],
    cells,
  }))
  post(tx)`
    INSERT INTO import_problems (task_id, "row", "column", code, detail, cells)
    SELECT ${task.id}, * FROM json_to_recordset(${JSON.stringify(stored, wellFormed)}::json)
      AS p(number int, "column" text, code text, detail text, cells text[])`

  const failed = problems.filter((problem) => problem.outcome === 'failed').length
  const skipped = problems.filter((problem) => problem.outcome === 'skipped').length + outcome.knownRows
  const result = {
    ...before,
    rows: sum(before.rows, { total: rows, imported: rows - skipped - failed, skipped, failed }),
    orders: sum(before.orders, outcome.orders),
  }
  const { seen } = outcome
  const preview = earlier &&
    seen && {
      ...earlier,
      orders: [...earlier.orders, ...seen.orders].slice(0, SHOWN),
      counts: [...earlier.counts, ...seen.counts].slice(0, SHOWN),
      oldOrders: earlier.oldOrders + seen.oldOrders,
    }
  post(tx)`
    UPDATE tasks SET result = ${JSON.stringify(result)}::jsonb, preview = coalesce(${JSON.stringify(preview)}::jsonb, preview)
    WHERE id = ${task.id}`
  return { result, preview }
}

/** A row stands once in the file of problems, or mending and uploading that file would double its line. */
function onePerRow(problems: RowProblem[]): RowProblem[] {
  const byRow = new Map<number, RowProblem>()
  for (const problem of problems) {
    const earlier = byRow.get(problem.row.number)
    if (!earlier || (earlier.outcome === 'imported' && problem.outcome !== 'imported'))
      byRow.set(problem.row.number, problem)
  }
  return [...byRow.values()]
}

function sum<Counts extends Record<string, number>>(a: Counts, b: Counts): Counts {
  return Object.fromEntries(
    Object.entries(a).map(([name, value]) => [name, value + (b[name] ?? 0)]),
  ) as Counts
}

/** A workbook or NDJSON can spell characters that PostgreSQL does not take. Their row has failed for that. */
function wellFormed(_name: string, value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/[\0\p{Surrogate}]/gu, '\ufffd') : value
}
