import { type Database, query, type Task } from '@waybill/db'
import { type FileSource, type OpenedFile, readOrderFile, readStockFile } from '@waybill/order-files'
import type { Actor } from '../callers/schemas.ts'
import { endTask } from '../tasks/end.ts'
import { readFile } from '../tasks/files.ts'
import type { ImportResult } from '../tasks/schemas.ts'
import { transact } from '../webhooks/transact.ts'
import { batches, type Entry, oneAhead } from './batches.ts'
import { type Drafted, draftOf } from './drafts.ts'
import { recallMappings, rememberMapping } from './mappings.ts'
import { importOrders } from './orders.ts'
import { emptyOutcome, type ImportBatch } from './outcome.ts'
import { emptyPreview } from './preview.ts'
import type { ImportPreview } from './preview-schema.ts'
import { rehearseOrders, rehearseStock } from './rehearse.ts'
import type { ImportOptions } from './schemas.ts'
import { importStock } from './stock.ts'
import { account, type Tally } from './tally.ts'

/** A batch keeps other stock changes waiting, so it is short. Counts go in larger ones: held orders are released after each. */
const BATCH_ROWS = { orders: 4000, stock: 10_000 }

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
    const file = await readOrderFile(source, options)
    const reading = { options, channel: task.channel, headerOf: file.headerOf }
    async function* entries(): AsyncGenerator<Drafted> {
      for await (const entry of file.entries()) yield draftOf(reading, entry)
    }
    await run(database, task, { ...file, entries }, options.dryRun ? rehearseOrders() : importOrders, signal)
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

  for await (const batch of oneAhead(batches(file.entries(), task.done, BATCH_ROWS[task.kind]))) {
    signal.throwIfAborted()
    const done = tally.result.rows.total
    const after = await transact(database, async (tx) => {
      // Takes the task's lock. No match means that it was cancelled, or that another worker has gone ahead.
      const [ours] = await query(tx)`
        UPDATE tasks SET done = done + ${batch.rows}, updated_at = clock_timestamp()
        WHERE id = ${taskId} AND done = ${done} AND finished_at IS NULL RETURNING id`
      if (!ours) return undefined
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
    if (!options.dryRun) await refreshStatistics(database, done, done + batch.rows)
  }

  await transact(database, async (tx) => {
    const ended = await endTask(tx, taskId, 'SUCCEEDED')
    // A mapping under which every row failed is not one to keep.
    const worked = tally.result.rows.failed < file.rowCount
    if (ended && worked && mapping && !options.dryRun) await rememberMapping(tx, task.kind, header, mapping)
  })
}

const FIRST_REFRESH = 10_000

/**
 * Plans that were made for tables of a few rows read them whole, and PostgreSQL notices their growth only after a
 * minute. So it is told, each time the import has grown eightfold.
 */
async function refreshStatistics(database: Database, rowsBefore: number, rowsAfter: number): Promise<void> {
  const step = (rows: number): number => Math.max(-1, Math.floor(Math.log2(rows / FIRST_REFRESH) / 3))
  if (step(rowsAfter) === step(rowsBefore)) return
  await database.$executeRaw`ANALYZE (SKIP_LOCKED) orders, order_items, skus, products, stock_levels`
}
