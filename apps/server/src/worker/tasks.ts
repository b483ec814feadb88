import {
  clearExpiredKeys,
  clearSignInAttempts,
  enqueue,
  failImport,
  type Jobs,
  runImport,
} from '@waybill/api'
import { type Database, isUnreachable } from '@waybill/db'
import type { TaskList } from 'graphile-worker'

export const CRONTAB = '17 * * * * tidy'

/** After this many tries, a fault that is not the database's absence will not go away by itself. */
const IMPORT_ATTEMPTS = 4

export function taskList(database: Database, stopping: AbortSignal): TaskList {
  return {
    async import(payload, { job }) {
      const { taskId } = payload as Jobs['import']
      try {
        // Stopped between two batches: the next worker goes on from there.
        if (!(await runImport(database, taskId, stopping))) await enqueue(database, 'import', { taskId })
      } catch (error) {
        if (job.attempts >= IMPORT_ATTEMPTS && !isUnreachable(error)) await failImport(database, taskId)
        throw error
      }
    },

    async tidy() {
      await clearExpiredKeys(database)
      await clearSignInAttempts(database)
    },
  }
}
