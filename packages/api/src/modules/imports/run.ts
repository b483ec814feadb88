import {
  CLOCK_TIME,
  type Database,
  definePreparedQuery,
  defineQuery,
  type Params,
  type Task,
} from '@waybill/db'
import { type OpenedFile, readOrderFile, readStockFile } from '@waybill/order-files'
import { sql } from 'kysely'
import type { Actor } from '../../platform/auth/schemas.ts'
import { withTransaction } from '../../platform/unit-of-work.ts'
import {
  createEmptyPreview,
  endTask,
  type ImportPreview,
  type ImportResult,
  toFileSource,
} from '../tasks/index.ts'
import { type FileEntry, prefetch, toBatches } from './batches.ts'
import { loadSavedMappings, saveMapping } from './mappings.ts'
import { createOrderImporter } from './orders.ts'
import { type BatchImporter, createEmptyOutcome } from './outcome.ts'
import { type ParsedEntry, parseEntry } from './parse-entry.ts'
import { type ImportProgress, saveProgress } from './progress.ts'
import type { ImportOptions } from './schemas.ts'
import { createStockImporter } from './stock.ts'

/**
 * A batch blocks other stock changes, so it is small. Batches of counts are larger, because held orders are released
 * after each.
 */
const BATCH_ROWS = { orders: 4000, stock: 10_000 }

/**
 * Imports a task's file in batches. Each batch commits together with the task's progress, so a run that is stopped or
 * killed resumes where it was.
 */
export async function runImport(database: Database, task: Task, signal: AbortSignal): Promise<void> {
  const upload = await database.taskFile.findUniqueOrThrow({
    where: { taskId_role: { taskId: task.id, role: 'UPLOAD' } },
  })
  const source = toFileSource(database, upload, signal)
  const options = {
    ...(task.options as ImportOptions),
    findSavedMapping: await loadSavedMappings(database, task.kind),
  }
  const shared = { options, channel: task.channel, taskId: task.id }
  if (task.kind === 'stock') {
    const file = await readStockFile(source, options)
    return runBatches(
      database,
      task,
      file,
      createStockImporter({ ...shared, getHeader: file.getHeader }),
      signal,
    )
  }
  const file = await readOrderFile(source, options)
  const context = { ...shared, getHeader: file.getHeader }
  async function* entries(): AsyncGenerator<ParsedEntry> {
    for await (const entry of file.entries()) yield parseEntry(context, entry)
  }
  await runBatches(database, task, { ...file, entries }, createOrderImporter(context), signal)
}

// Takes the task's lock. No match means that it was cancelled, or that another worker has gone ahead.
const claimBatch = definePreparedQuery(
  (qb, { taskId, done, rows }: Params<{ taskId: string; done: number; rows: number }>) =>
    qb
      .updateTable('tasks')
      .set((eb) => ({ done: eb('done', '+', rows), updatedAt: CLOCK_TIME }))
      .where('id', '=', taskId)
      .where('done', '=', done)
      .where('finishedAt', 'is', null)
      .returning('id'),
)

async function runBatches<Each extends FileEntry>(
  database: Database,
  task: Task,
  file: OpenedFile<Each>,
  importBatch: BatchImporter<Each>,
  signal: AbortSignal,
): Promise<void> {
  const { id: taskId, requestId, channel } = task
  const origin = { actor: task.actor as Actor, requestId, channel }
  const { format, header, separator, columns, mapping } = file
  const options = task.options as ImportOptions
  const rows = { total: 0, imported: 0, skipped: 0, failed: 0 }
  let progress: ImportProgress = {
    result: (task.result as ImportResult | null) ?? {
      format,
      rows,
      orders: createEmptyOutcome().orders,
      problems: [],
    },
    preview: options.dryRun
      ? ((task.preview as ImportPreview | null) ?? { ...createEmptyPreview(), columns })
      : undefined,
  }
  await database.task.updateMany({
    where: { id: taskId, done: 0, finishedAt: null },
    // A resumed run has to read the file as this one does, even if the saved mappings have changed by then.
    data: {
      ...progress,
      total: file.rowCount,
      layout: { header, separator },
      options: { ...options, mapping: mapping ?? {} },
    },
  })

  for await (const batch of prefetch(toBatches(file.entries(), task.done, BATCH_ROWS[task.kind]))) {
    signal.throwIfAborted()
    const done = progress.result.rows.total
    const after = await withTransaction(database, origin, async (uow) => {
      if ((await claimBatch(uow.db, { taskId, done, rows: batch.rows })).length === 0) return undefined
      return saveProgress(uow.db, task, progress, batch.rows, await importBatch(uow, batch.entries))
    })
    if (!after) return
    progress = after
    if (!options.dryRun) await refreshStatistics(database, done, done + batch.rows)
  }

  await withTransaction(database, origin, async (uow) => {
    const ended = await endTask(uow, taskId, 'SUCCEEDED')
    // A mapping under which every row failed is not one to keep.
    const worked = progress.result.rows.failed < file.rowCount
    if (ended && worked && mapping && !options.dryRun) await saveMapping(uow.db, task.kind, header, mapping)
  })
}

const FIRST_REFRESH_ROWS = 10_000

const analyzeTables = defineQuery(
  () => sql`ANALYZE (SKIP_LOCKED) orders, order_items, skus, products, stock_levels`,
)

/**
 * Query plans made for small tables scan them whole, and PostgreSQL notices their growth only after a minute. So they
 * are analyzed each time the import has grown eightfold.
 */
async function refreshStatistics(database: Database, rowsBefore: number, rowsAfter: number): Promise<void> {
  const getGrowthLevel = (rows: number): number =>
    Math.max(-1, Math.floor(Math.log2(rows / FIRST_REFRESH_ROWS) / 3))
  if (getGrowthLevel(rowsAfter) === getGrowthLevel(rowsBefore)) return
  await analyzeTables(database)
}
