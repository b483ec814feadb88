import { enqueue, failTask, type Jobs, runTask } from '@waybill/api'
import { type Database, isUnreachable } from '@waybill/db'
import type { Task } from 'graphile-worker'
import type { Log } from '../log.ts'
import { tidy } from './tidy.ts'

export const JOB_NAMES = ['import', 'export', 'tidy'] as const

/** After this many tries, a fault that is not the database's absence will not go away by itself. */
const TASK_ATTEMPTS = 4

export interface Interruptions {
  stopping: AbortSignal
  /** The pool has lost its lock, so its jobs are about to be given to another. */
  disowned: AbortSignal
}

export function taskList(
  database: Database,
  log: Log,
  { stopping, disowned }: Interruptions,
): Record<(typeof JOB_NAMES)[number], Task> {
  const interrupted = AbortSignal.any([stopping, disowned])

  function work(name: keyof Jobs): Task {
    return async (payload, { job: { attempts } }) => {
      const { taskId } = payload as Jobs[typeof name]
      const started = performance.now()
      let jobLog = log.child({ job: name, taskId, attempt: attempts })
      try {
        const task = await database.task.findUnique({ where: { id: taskId }, select: { requestId: true } })
        jobLog = jobLog.child({ requestId: task?.requestId })
        disowned.throwIfAborted()
        jobLog.info('Job started')
        const hasEnded = await runTask(database, taskId, interrupted)
        if (!hasEnded) disowned.throwIfAborted()
        // Stopped half way: the next worker takes it over.
        if (!hasEnded) await enqueue(database, name, { taskId })
        jobLog.info({ ms: Math.round(performance.now() - started) }, hasEnded ? 'Job ended' : 'Job handed on')
      } catch (err) {
        jobLog.error({ err }, 'Job failed')
        if (attempts >= TASK_ATTEMPTS && !disowned.aborted && !isUnreachable(err))
          await failTask(database, taskId)
        throw err
      }
    }
  }

  return {
    import: work('import'),
    export: work('export'),
    tidy: () =>
      tidy(database, interrupted).catch((err: unknown) => {
        log.error({ job: 'tidy', err }, 'Job failed')
        throw err
      }),
  }
}
