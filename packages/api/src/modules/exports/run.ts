import type { Database, Task } from '@waybill/db'
import { MEDIA_TYPES, writeExport } from '@waybill/order-files'
import { SYSTEM_ORIGIN, withTransaction } from '../../platform/unit-of-work.ts'
import { lockErasure } from '../orders/index.ts'
import { createFile, endTask, type ExportResult, writeFile } from '../tasks/index.ts'
import { type ExportSource, createOrderSource, createStockSource } from './sources.ts'
import type { ExportOptions } from './options.ts'

/**
 * Writes the file chunk by chunk, in no transaction: one would stay open for minutes. Nobody is given the
 * file before the task has succeeded, and a run that was stopped starts again.
 */
export async function runExport(database: Database, task: Task, signal: AbortSignal): Promise<void> {
  const { id: taskId, kind } = task
  const options = task.options as unknown as ExportOptions
  const { format } = options
  const file = { taskId, role: 'RESULT', name: task.fileName ?? kind, type: MEDIA_TYPES[format] } as const

  for (;;) {
    const fileId = await replaceFile(database, file)
    if (fileId === undefined) return
    const run = { database, taskId, fileId, format, signal }
    try {
      if (kind === 'orders') await writeExportFile(run, await createOrderSource(database, options, fileId))
      else await writeExportFile(run, await createStockSource(database, options))
      return
    } catch (error) {
      // An erasure deletes a file that holds its order, and the export is then written again.
      if (signal.aborted || (await database.taskFile.count({ where: { id: fileId } })) > 0) throw error
    }
  }
}

/** Undefined if the task has ended. */
function replaceFile(
  database: Database,
  file: Parameters<typeof createFile>[1],
): Promise<string | undefined> {
  const { taskId } = file
  return withTransaction(database, SYSTEM_ORIGIN, async ({ db }) => {
    const { count } = await db.task.updateMany({ where: { id: taskId, finishedAt: null }, data: { done: 0 } })
    if (count === 0) return undefined
    await db.taskFile.deleteMany({ where: { taskId } })
    return createFile(db, file)
  })
}

interface ExportRun extends Pick<ExportOptions, 'format'> {
  database: Database
  taskId: string
  fileId: string
  signal: AbortSignal
}

async function writeExportFile<Entry>(
  { database, taskId, fileId, format, signal }: ExportRun,
  source: ExportSource<Entry>,
): Promise<void> {
  const total = await source.count()
  let done = 0
  /** Fails once the task has been cancelled. Orders that arrive meanwhile are exported too. */
  const reportProgress = (): Promise<Task> =>
    database.task.update({
      where: { id: taskId, finishedAt: null },
      data: { done, total: Math.max(done, total) },
    })

  async function* readPages(): AsyncGenerator<Entry[]> {
    await reportProgress()
    for await (const { entries, covered } of source.pages()) {
      signal.throwIfAborted()
      yield entries
      done += covered
      await reportProgress()
    }
  }

  await writeFile(database, fileId, writeExport(format, source.sheet, readPages()))
  await withTransaction(database, SYSTEM_ORIGIN, async (uow) => {
    lockErasure(uow, 'shared')
    await uow.db.taskFile.findUniqueOrThrow({ where: { id: fileId } })
    const result: ExportResult = { format, count: done }
    if (await endTask(uow, taskId, 'SUCCEEDED'))
      await uow.db.task.update({ where: { id: taskId }, data: { result, total: done } })
  })
}
