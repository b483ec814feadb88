import type { Database, Task } from '@waybill/db'
import { FileError, FileTooLargeError } from '@waybill/order-files'
import { createError } from '../../platform/errors/api-error.ts'
import { failTask } from './end.ts'
import { taskErrors } from './errors.ts'
import { createEmptyPreview } from './preview.ts'

/** Does one type of task's work, and ends the task. It throws when `signal` aborts. */
export type TaskRunner = (database: Database, task: Task, signal: AbortSignal) => Promise<void>

/** Does a task's work. Returns false when `signal` stopped it early, and it has to be run again. */
export async function runTaskWith(
  runners: Record<Task['type'], TaskRunner>,
  database: Database,
  taskId: string,
  signal: AbortSignal,
): Promise<boolean> {
  const unfinished = { id: taskId, finishedAt: null }
  const [task] = await database.task.updateManyAndReturn({ where: unfinished, data: { status: 'RUNNING' } })
  if (!task) return true

  try {
    await runners[task.type](database, task, signal)
  } catch (error) {
    if (error instanceof FileError) {
      const { option, detail, columns, samples } = error
      const code =
        error instanceof FileTooLargeError ? 'FILE_TOO_LARGE' : option ? 'FILE_UNCLEAR' : 'FILE_UNREADABLE'
      const preview = task.dryRun ? { ...createEmptyPreview(), columns, samples } : undefined
      await failTask(database, taskId, createError(taskErrors[code], detail), { option, preview })
    } else if (signal.aborted) {
      return false
    } else if ((await database.task.count({ where: unfinished })) > 0) {
      // If it has finished, it was cancelled and the error comes from its file being deleted mid-run.
      throw error
    }
  }
  return true
}
