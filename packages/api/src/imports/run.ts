import type { Database, Task, Transaction } from '@waybill/db'
import {
  type FileSource,
  type OpenedFile,
  readOrderFile,
  readStockFile,
  type Row,
  type RowProblem,
} from '@waybill/order-files'
import type { Actor } from '../callers/schemas.ts'
import { asLanguage } from '../language.ts'
import { endTask } from '../tasks/end.ts'
import { readFile } from '../tasks/files.ts'
import type { ImportResult } from '../tasks/schemas.ts'
import { transact } from '../webhooks/transact.ts'
import { recallMappings, rememberMapping } from './mappings.ts'
import { importOrders } from './orders.ts'
import { emptyOutcome, type ImportBatch, type Outcome } from './outcome.ts'
import { emptyPreview, SHOWN } from './preview.ts'
import type { ImportPreview } from './preview-schema.ts'
import { rehearseOrders, rehearseStock } from './rehearse.ts'
import type { ImportOptions } from './schemas.ts'
import { importStock } from './stock.ts'

/** A batch keeps other stock changes waiting, so it is short. Counts go in larger ones: held orders are released after each. */
const BATCH_ROWS = { orders: 1000, stock: 10_000 }

interface Entry {
  rows: Row[]
}

/** What a task has come to so far. */
interface Tally {
  result: ImportResult
  preview: ImportPreview | undefined
}

/**
 * Imports a task's file in batches. Each batch commits together with the task's progress, so a run that is
 * stopped or killed goes on where it was.
 */
export async function runImport(database: Database, task: Task, signal: AbortSignal): Promise<void> {
  const upload = await database.taskFile.findUniqueOrThrow({
    where: { taskId_role: { taskId: task.id, role: 'UPLOAD' } },
  })
  const source: FileSource = {
    size: Number(upload.size),
    async *read(start, end) {
      for await (const chunk of readFile(database, upload, start, end)) {
        signal.throwIfAborted()
        yield chunk
      }
    },
  }
  const options = { ...(task.options as ImportOptions), recall: await recallMappings(database, task.kind) }
  if (task.kind === 'stock') {
    await run(
      database,
      task,
      await readStockFile(source, options),
      options.dryRun ? rehearseStock : importStock,
      signal,
    )
  } else {
    await run(
      database,
      task,
      await readOrderFile(source, options),
      options.dryRun ? rehearseOrders() : importOrders,
      signal,
    )
  }
}

async function run<Each extends Entry>(
  database: Database,
  task: Task,
  file: OpenedFile<Each>,
  importBatch: ImportBatch<Each>,
  signal: AbortSignal,
): Promise<void> {
  const { id: taskId, requestId } = task
  const { format, header, separator, columns, mapping, headerOf } = file
  const options = task.options as ImportOptions
  const rows = { total: 0, imported: 0, skipped: 0, failed: 0 }
  let tally: Tally = {
    result: (task.result as ImportResult | null) ?? {
      format,
      rows,
      orders: emptyOutcome().orders,
      problems: [],
    },
    preview: options.dryRun
      ? ((task.preview as ImportPreview | null) ?? { ...emptyPreview(), columns })
      : undefined,
  }
  await database.task.updateMany({
    where: { id: taskId, done: 0, finishedAt: null },
    // A run that goes on later has to read the file as this one does, whatever is remembered by then.
    data: {
      ...tally,
      total: file.rowCount,
      layout: { header, separator },
      options: { ...options, mapping: mapping ?? {} },
    },
  })

  for await (const batch of batches(file.entries(), task.done, BATCH_ROWS[task.kind])) {
    signal.throwIfAborted()
    const done = tally.result.rows.total
    const after = await transact(database, async (tx) => {
      // Takes the task's lock. No match means that it was cancelled, or that another worker has gone ahead.
      const ours = await tx.task.updateMany({
        where: { id: taskId, done, finishedAt: null },
        data: { done: done + batch.rows },
      })
      if (ours.count === 0) return undefined
      const ctx = {
        tx,
        actor: task.actor as Actor,
        channel: task.channel,
        requestId,
        taskId,
        options,
        headerOf,
      }
      return account(tx, task, tally, batch.rows, await importBatch(ctx, batch.entries))
    })
    if (!after) return
    tally = after
  }

  await transact(database, async (tx) => {
    const ended = await endTask(tx, taskId, 'SUCCEEDED')
    // A mapping under which every row failed is not one to keep.
    const worked = tally.result.rows.failed < file.rowCount
    if (ended && worked && mapping && !options.dryRun) await rememberMapping(tx, task.kind, header, mapping)
  })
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
  { result: before, preview: earlier }: Tally,
  rows: number,
  outcome: Outcome,
): Promise<Tally> {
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
  const { seen } = outcome
  const preview = earlier &&
    seen && {
      ...earlier,
      orders: [...earlier.orders, ...seen.orders].slice(0, SHOWN),
      counts: [...earlier.counts, ...seen.counts].slice(0, SHOWN),
      oldOrders: earlier.oldOrders + seen.oldOrders,
    }
  await tx.task.updateMany({ where: { id: task.id }, data: { result, preview } })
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
