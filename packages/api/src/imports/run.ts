import type { Database, Task, Transaction } from '@waybill/db'
import {
  FileRefusal,
  type FileSource,
  type OpenedFile,
  readOrderFile,
  readStockFile,
  type Row,
  type RowProblem,
} from '@waybill/order-files'
import type { Actor } from '../callers/schemas.ts'
import { refusal } from '../errors/refusal.ts'
import { asLanguage } from '../language.ts'
import { readFile } from '../tasks/files.ts'
import type { ImportResult } from '../tasks/schemas.ts'
import { closeImport, failImport } from './close.ts'
import { importOrders } from './orders.ts'
import { emptyOutcome, type ImportContext, type Outcome } from './outcome.ts'
import type { ImportOptions } from './schemas.ts'
import { importStock } from './stock.ts'

/** A batch keeps other stock changes waiting, so it is short. Counts go in larger ones: held orders are released after each. */
const BATCH_ROWS = { orders: 1000, stock: 10_000 }

interface Entry {
  rows: Row[]
}

/**
 * Imports a task's file in batches. Each batch commits together with the task's progress, so a run that is
 * stopped or killed goes on where it was. Returns false when `signal` stopped it early.
 */
export async function runImport(database: Database, taskId: string, signal: AbortSignal): Promise<boolean> {
  const [task] = await database.task.updateManyAndReturn({
    where: { id: taskId, finishedAt: null },
    data: { status: 'RUNNING' },
  })
  const upload = await database.taskFile.findUnique({ where: { taskId_role: { taskId, role: 'UPLOAD' } } })
  if (!task || !upload) return true

  const source: FileSource = async function* () {
    for await (const chunk of readFile(database, upload)) {
      signal.throwIfAborted()
      yield chunk
    }
  }
  const options = task.options as ImportOptions
  try {
    if (task.kind === 'stock')
      await run(database, task, await readStockFile(source, options), importStock, signal)
    else await run(database, task, await readOrderFile(source, options), importOrders, signal)
  } catch (error) {
    if (error instanceof FileRefusal) {
      const cause = refusal(error.option ? 'FILE_UNCLEAR' : 'FILE_UNREADABLE', error.detail)
      await failImport(database, taskId, cause, error.option)
    } else if (signal.aborted) {
      return false
    } else if ((await database.task.count({ where: { id: taskId, finishedAt: null } })) > 0) {
      // Otherwise it was cancelled, and the upload was deleted under the reader.
      throw error
    }
  }
  return true
}

async function run<Each extends Entry>(
  database: Database,
  task: Task,
  file: OpenedFile<Each>,
  importBatch: (ctx: ImportContext, entries: Each[]) => Promise<Outcome>,
  signal: AbortSignal,
): Promise<void> {
  const { id: taskId, requestId } = task
  const { format, header, separator, headerOf } = file
  const start = {
    format,
    rows: { total: 0, imported: 0, skipped: 0, failed: 0 },
    orders: emptyOutcome().orders,
    problems: [],
  }
  let result = (task.result as ImportResult | null) ?? start
  await database.task.updateMany({
    where: { id: taskId, done: 0, finishedAt: null },
    data: { total: file.rowCount, layout: { header, separator }, result },
  })

  for await (const { entries, rows } of batches(file.entries(), task.done, BATCH_ROWS[task.kind])) {
    signal.throwIfAborted()
    const done = result.rows.total
    const after = await database.$transaction(async (tx) => {
      // Takes the task's lock. No match means that it was cancelled, or that another worker has gone ahead.
      const ours = await tx.task.updateMany({
        where: { id: taskId, done, finishedAt: null },
        data: { done: done + rows },
      })
      if (ours.count === 0) return undefined
      const ctx = {
        tx,
        actor: task.actor as Actor,
        requestId,
        taskId,
        options: task.options as ImportOptions,
        headerOf,
      }
      return account(tx, task, result, rows, await importBatch(ctx, entries))
    })
    if (!after) return
    result = after
  }
  await database.$transaction((tx) => closeImport(tx, taskId, 'SUCCEEDED'))
}

async function* batches<Each extends Entry>(
  entries: AsyncIterable<Each>,
  rowsDone: number,
  size: number,
): AsyncGenerator<{ entries: Each[]; rows: number }> {
  let toSkip = rowsDone
  let batch = { entries: [] as Each[], rows: 0 }
  for await (const entry of entries) {
    toSkip -= entry.rows.length
    if (toSkip >= 0) continue
    batch.entries.push(entry)
    batch.rows += entry.rows.length
    if (batch.rows < size) continue
    yield batch
    batch = { entries: [], rows: 0 }
  }
  if (batch.rows > 0) yield batch
}

/** Stores a batch's problems and adds it to the running result. */
async function account(
  tx: Transaction,
  task: Task,
  before: ImportResult,
  rows: number,
  outcome: Outcome,
): Promise<ImportResult> {
  const problems = onePerRow(outcome.problems)
  const language = asLanguage(task.language)
  await tx.importProblem.createMany({
    data: problems.map(({ row, column, code, detail }) => ({
      taskId: task.id,
      row: row.number,
      column,
      code,
      detail: detail[language],
      cells: row.cells,
    })),
  })

  const failed = problems.filter((problem) => problem.outcome === 'failed').length
  const skipped = problems.filter((problem) => problem.outcome === 'skipped').length + outcome.knownRows
  const result = {
    ...before,
    rows: sum(before.rows, { total: rows, imported: rows - skipped - failed, skipped, failed }),
    orders: sum(before.orders, outcome.orders),
  }
  await tx.task.updateMany({ where: { id: task.id }, data: { result } })
  return result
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

function sum<Tally extends Record<string, number>>(a: Tally, b: Tally): Tally {
  return Object.fromEntries(Object.entries(a).map(([name, value]) => [name, value + (b[name] ?? 0)])) as Tally
}
