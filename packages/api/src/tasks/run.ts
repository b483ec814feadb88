import type { Database } from '@waybill/db'
import { FileRefusal, FileTooLarge } from '@waybill/order-files'
import { refusal } from '../errors/refusal.ts'
import { runExport } from '../exports/run.ts'
import { emptyPreview } from '../imports/preview.ts'
import { runImport } from '../imports/run.ts'
import { failTask } from './end.ts'

/** Does a task's work. Returns false when `signal` stopped it early, and it has to be run again. */
export async function runTask(database: Database, taskId: string, signal: AbortSignal): Promise<boolean> {
  const unfinished = { id: taskId, finishedAt: null }
  const [task] = await database.task.updateManyAndReturn({ where: unfinished, data: { status: 'RUNNING' } })
  if (!task) return true

  try {
    await (task.type === 'IMPORT' ? runImport : runExport)(database, task, signal)
  } catch (error) {
    if (error instanceof FileRefusal) {
      const { option, detail, columns, samples } = error
      const code =
        error instanceof FileTooLarge ? 'FILE_TOO_LARGE' : option ? 'FILE_UNCLEAR' : 'FILE_UNREADABLE'
      const preview = task.dryRun ? { ...emptyPreview(), columns, samples } : undefined
      await failTask(database, taskId, refusal(code, detail), { option, preview })
    } else if (signal.aborted) {
      return false
    } else if ((await database.task.count({ where: unfinished })) > 0) {
      // Otherwise it was cancelled, and its file was deleted under it.
      throw error
    }
  }
  return true
}
