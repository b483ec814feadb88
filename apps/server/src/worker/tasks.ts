import { enqueue, failTask, type Jobs, runTask } from '@waybill/api'
import { type Database, isUnreachable } from '@waybill/db'
import type { Task } from 'graphile-worker'
import type { Log } from '../log.ts'
import { deleteExpiredData } from './cleanup.ts'

export const JOB_NAMES = ['import', 'export', 'tidy'] as const

/** After this many attempts a task is marked as failed, unless the error is a database outage. */
const MAX_TASK_ATTEMPTS = 4

export interface AbortSignals {
  stopping: AbortSignal
  /** The pool has lost its lock, so its jobs are about to be given to another. */
  lockLost: AbortSignal
}

export function createTaskList(
  database: Database,
  log: Log,
  { stopping, lockLost }: AbortSignals,
): Record<(typeof JOB_NAMES)[number], Task> {
  const interrupted = AbortSignal.any([stopping, lockLost])

  function createTaskHandler(name: keyof Jobs): Task {
    return async (payload, { job: { attempts } }) => {
      const { taskId } = payload as Jobs[typeof name]
      const started = performance.now()
      let jobLog = log.child({ job: name, taskId, attempt: attempts })
      try {
        const task = await database.task.findUnique({ where: { id: taskId }, select: { requestId: true } })
        jobLog = jobLog.child({ requestId: task?.requestId })
        lockLost.throwIfAborted()
        jobLog.info('Job started')
        const hasEnded = await runTask(database, taskId, interrupted)
        if (!hasEnded) lockLost.throwIfAborted()
        // Interrupted by a shutdown: queue it again for the next worker.
        if (!hasEnded) await enqueue(database, name, { taskId })
        jobLog.info({ ms: Math.round(performance.now() - started) }, hasEnded ? 'Job ended' : 'Job requeued')
      } catch (err) {
        jobLog.error({ err }, 'Job failed')
        if (attempts >= MAX_TASK_ATTEMPTS && !lockLost.aborted && !isUnreachable(err))
          await failTask(database, taskId)
        throw err
      }
    }
  }

  return {
    import: createTaskHandler('import'),
    export: createTaskHandler('export'),
    tidy: () =>
      deleteExpiredData(database, interrupted).catch((err: unknown) => {
        log.error({ job: 'tidy', err }, 'Job failed')
        throw err
      }),
  }
}
