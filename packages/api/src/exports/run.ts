import type { Database, Task } from '@waybill/db'
import { MEDIA_TYPES, writeExport } from '@waybill/order-files'
import type { Caller } from '../callers/caller.ts'
import { endTask } from '../tasks/end.ts'
import { storeFile } from '../tasks/files.ts'
import type { ExportResult } from '../tasks/schemas.ts'
import { transact } from '../webhooks/transact.ts'
import { type Entries, orderEntries, stockEntries } from './entries.ts'
import type { NewExport } from './schemas.ts'

/** The caller is kept as it was: what it may see decides what the file holds. */
export type ExportOptions = NewExport & { caller: Caller }

/**
 * Writes the file chunk by chunk, in no transaction: one would stay open for minutes. Nobody is given the
 * file before the task has succeeded, and a run that was stopped starts again.
 */
export async function runExport(database: Database, task: Task, signal: AbortSignal): Promise<void> {
  const options = task.options as unknown as ExportOptions
  if (task.kind === 'orders')
    await write(database, task, options, orderEntries(database, options, options.caller), signal)
  else await write(database, task, options, await stockEntries(database, options), signal)
}

async function write<Entry>(
  database: Database,
  task: Task,
  { format }: ExportOptions,
  source: Entries<Entry>,
  signal: AbortSignal,
): Promise<void> {
  const { id: taskId } = task
  const total = await source.count()
  let done = 0
  /** Fails once the task has been cancelled. Orders that arrive meanwhile are exported too. */
  const report = (): Promise<Task> =>
    database.task.update({
      where: { id: taskId, finishedAt: null },
      data: { done, total: Math.max(done, total) },
    })

  async function* pages(): AsyncGenerator<Entry[]> {
    await report()
    for await (const { entries, covered } of source.pages()) {
      signal.throwIfAborted()
      yield entries
      done += covered
      await report()
    }
  }

  await database.taskFile.deleteMany({ where: { taskId } })
  const file = {
    taskId,
    role: 'RESULT',
    name: task.fileName ?? task.kind,
    type: MEDIA_TYPES[format],
  } as const
  await storeFile(database, file, writeExport(format, source.sheet, pages()))
  await transact(database, async (tx) => {
    const result: ExportResult = { format, count: done }
    if (await endTask(tx, taskId, 'SUCCEEDED'))
      await tx.task.update({ where: { id: taskId }, data: { result, total: done } })
  })
}
