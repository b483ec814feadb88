import {
  clearExpiredKeys,
  clearExpiredNonces,
  clearOldDeliveries,
  clearOldRequestLogs,
  clearOldTaskFiles,
  clearSignInAttempts,
  enqueue,
  failTask,
  type Jobs,
  runTask,
} from '@waybill/api'
import { type Database, isUnreachable } from '@waybill/db'
import type { Task, TaskList } from 'graphile-worker'

export const CRONTAB = '17 * * * * tidy'

/** After this many tries, a fault that is not the database's absence will not go away by itself. */
const TASK_ATTEMPTS = 4

export function taskList(database: Database, stopping: AbortSignal): TaskList {
  function work(name: 'import' | 'export'): Task {
    return async (payload, { job }) => {
      const { taskId } = payload as Jobs[typeof name]
      try {
        // Stopped half way: the next worker takes it over.
        if (!(await runTask(database, taskId, stopping))) await enqueue(database, name, { taskId })
      } catch (error) {
        if (job.attempts >= TASK_ATTEMPTS && !isUnreachable(error)) await failTask(database, taskId)
        throw error
      }
    }
  }

  return {
    import: work('import'),
    export: work('export'),

    async tidy() {
      await clearExpiredKeys(database)
      await clearOldTaskFiles(database)
      await clearSignInAttempts(database)
      await clearExpiredNonces(database)
      await clearOldRequestLogs(database)
      await clearOldDeliveries(database)
    },
  }
}
