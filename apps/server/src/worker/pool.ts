import { EventEmitter, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { announceChange } from '@waybill/api'
import { Logger, run, type WorkerEvents } from 'graphile-worker'
import pg from 'pg'
import type { Installation } from '../installation.ts'
import type { Log } from '../log.ts'
import { connectPresence } from './presence.ts'
import { taskList } from './tasks.ts'
import { CRONTAB } from './tidy.ts'

/** With no database, graphile-worker may take minutes to stop, or never do. */
const WIND_DOWN_MS = 3000

/** One pool of graphile-worker, until `stopping` aborts. It rejects when the database is lost. */
export async function runPool(
  { database, databaseUrl }: Installation,
  log: Log,
  stopping: AbortSignal,
): Promise<void> {
  const presence = await connectPresence(databaseUrl)
  const pgPool = openQueuePool(databaseUrl)
  const ended = new AbortController()
  try {
    const events: WorkerEvents = new EventEmitter()
    events.on('job:complete', () => void announceChange(database))
    events.on('pool:create', ({ workerPool }) => presence.announce(workerPool.id))
    const failed = new Promise<{ error: unknown }>((resolve) => events.on('pool:fatalError', resolve))
    const runner = await run({
      pgPool,
      concurrency: 2,
      pollInterval: 1000,
      noHandleSignals: true,
      // Unless they are batched, nothing awaits these two writes, and one that fails ends the process.
      preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
      taskList: taskList(database, log, { stopping, disowned: ended.signal }),
      crontab: CRONTAB,
      events,
      logger: new Logger(() => (level, message, meta) => {
        // A job reports its own failure, with its request's ID.
        if (String(level) === 'error' && !meta?.failure) log.error(message)
      }),
    })
    // It refuses to stop twice, and may have stopped by itself.
    const stop = (): Promise<void> => runner.stop().catch(() => {})
    try {
      await Promise.race([
        Promise.resolve(stopping.aborted || once(stopping, 'abort', { signal: ended.signal })).then(stop),
        runner.promise,
        presence.lost,
        failed.then(({ error }) => {
          throw error
        }),
      ])
    } finally {
      ended.abort()
      await Promise.race([stop(), sleep(WIND_DOWN_MS)])
    }
  } finally {
    ended.abort()
    void pgPool.end()
    await presence.end()
  }
}

/** graphile-worker's own would lose its error handlers before its connections have closed. */
function openQueuePool(connectionString: string): pg.Pool {
  return new pg.Pool({
    connectionString,
    application_name: 'waybill-queue',
    max: 3,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
  })
    .on('error', () => {})
    .on('connect', (client) => client.on('error', () => {}))
}
