import { EventEmitter, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { announceChange } from '@waybill/api'
import { openQueuePool } from '@waybill/db/connection'
import { Logger, run, type WorkerEvents } from 'graphile-worker'
import type { Installation } from '../installation.ts'
import type { Log } from '../log.ts'
import { CRONTAB } from './cleanup.ts'
import { connectPoolLock } from './pool-lock.ts'
import { createTaskList } from './tasks.ts'

/** With no database, graphile-worker may take minutes to stop, or never do. */
const STOP_TIMEOUT_MS = 3000

/** Runs one graphile-worker pool until `stopping` aborts. Rejects when the database connection is lost. */
export async function runPool(
  { database, databaseUrl }: Installation,
  log: Log,
  stopping: AbortSignal,
): Promise<void> {
  const poolLock = await connectPoolLock(databaseUrl)
  const pgPool = openQueuePool(databaseUrl)
  const ended = new AbortController()
  try {
    const events: WorkerEvents = new EventEmitter()
    // An import reports its orders and stock itself, batch by batch, but not the SKUs that it adds.
    events.on('job:complete', () => void announceChange(database, { tasks: 'all', catalog: 'all' }))
    events.on('pool:create', ({ workerPool }) => poolLock.acquire(workerPool.id))
    const failed = new Promise<{ error: unknown }>((resolve) => events.on('pool:fatalError', resolve))
    const runner = await run({
      pgPool,
      concurrency: 2,
      pollInterval: 1000,
      noHandleSignals: true,
      // Unless they are batched, nothing awaits these two writes, and a failed one would crash the process.
      preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
      taskList: createTaskList(database, log, { stopping, lockLost: ended.signal }),
      crontab: CRONTAB,
      events,
      logger: new Logger(() => (level, message, meta) => {
        // A job reports its own failure, with its request's ID.
        if (String(level) === 'error' && !meta?.failure) log.error(message)
      }),
    })
    // `stop` throws if the runner has already stopped, which it may do by itself.
    const stop = (): Promise<void> => runner.stop().catch(() => {})
    try {
      await Promise.race([
        Promise.resolve(stopping.aborted || once(stopping, 'abort', { signal: ended.signal })).then(stop),
        runner.promise,
        poolLock.lost,
        failed.then(({ error }) => {
          throw error
        }),
      ])
    } finally {
      ended.abort()
      await Promise.race([stop(), sleep(STOP_TIMEOUT_MS)])
    }
  } finally {
    ended.abort()
    void pgPool.end()
    await poolLock.end()
  }
}
