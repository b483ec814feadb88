import type { Database, Task } from '@waybill/db'
import { MEDIA_TYPES, writeExport } from '@waybill/order-files'
import { SYSTEM_ORIGIN, withTransaction } from '../../platform/unit-of-work.ts'
import { endTask, type ExportResult, storeFile } from '../tasks/index.ts'
import { type ExportSource, createOrderSource, createStockSource } from './sources.ts'
import type { ExportOptions } from './options.ts'

/**
 * Writes the file chunk by chunk, in no transaction: one would stay open for minutes. Nobody is given the
 * file before the task has succeeded, and a run that was stopped starts again.
 */
export async function runExport(database: Database, task: Task, signal: AbortSignal): Promise<void> {
  const options = task.options as unknown as ExportOptions
  if (task.kind === 'orders')
    await writeExportFile(
      database,
      task,
      options,
      createOrderSource(database, options, options.caller),
      signal,
    )
  else await writeExportFile(database, task, options, await createStockSource(database, options), signal)
}

async function writeExportFile<Entry>(
  database: Database,
  task: Task,
  { format }: ExportOptions,
  source: ExportSource<Entry>,
  signal: AbortSignal,
): Promise<void> {
  const { id: taskId } = task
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

  await database.taskFile.deleteMany({ where: { taskId } })
  const file = {
    taskId,
    role: 'RESULT',
    name: task.fileName ?? task.kind,
    type: MEDIA_TYPES[format],
  } as const
  await storeFile(database, file, writeExport(format, source.sheet, readPages()))
  await withTransaction(database, SYSTEM_ORIGIN, async (uow) => {
    const result: ExportResult = { format, count: done }
    if (await endTask(uow, taskId, 'SUCCEEDED'))
      await uow.db.task.update({ where: { id: taskId }, data: { result, total: done } })
  })
}
