import { EventEmitter, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { announceChange, carriersOf, deliverWebhooks, pollCarrier } from '@waybill/api'
import { Logger, run, type WorkerEvents } from 'graphile-worker'
import type { Installation } from '../installation.ts'
import type { Log } from '../log.ts'
import type { Settings } from '../settings.ts'
import { connectPresence } from './presence.ts'
import { taskList } from './tasks.ts'
import { CRONTAB } from './tidy.ts'

export interface Worker {
  /** Lets running jobs reach a point from which another worker can go on. */
  stop: () => Promise<void>
}

const RESTART_MS = 1000

/**
 * Runs jobs until it is stopped. A pool ends when the database goes away, and is started again.
 * With `settings` it also polls carriers and delivers webhooks.
 */
export function startWorker(installation: Installation, log: Log, settings?: Settings): Worker {
  const stopping = new AbortController()
  const { signal } = stopping
  const stopped = once(signal, 'abort')

  async function keepRunning(): Promise<void> {
    while (!signal.aborted) {
      await runPool(installation, log, signal, stopped).catch((err: unknown) =>
        log.warn({ err }, 'The worker lost the database'),
      )
      await Promise.race([stopped, sleep(RESTART_MS, undefined, { ref: false })])
    }
  }

  const polls = (settings ? carriersOf(settings) : []).map((carrier) =>
    pollCarrier(installation.database, carrier, {
      signal,
      report: (event, err) => log.warn({ carrier: carrier.code, err }, `Tracking: ${event}`),
    }),
  )
  const deliveries =
    settings &&
    deliverWebhooks(installation.database, {
      secret: installation.secret,
      allowPrivate: settings.WAYBILL_WEBHOOK_ALLOW_PRIVATE,
      signal,
      report: (err) => log.warn({ err }, 'Webhooks could not be delivered'),
    })
  const running = Promise.all([keepRunning(), deliveries, ...polls])
  return {
    async stop() {
      stopping.abort()
      await running
    },
  }
}

async function runPool(
  { database, databaseUrl }: Installation,
  log: Log,
  signal: AbortSignal,
  stopped: Promise<unknown>,
): Promise<void> {
  const presence = await connectPresence(databaseUrl)
  try {
    const events: WorkerEvents = new EventEmitter()
    events.on('job:complete', () => void announceChange(database))
    events.on('pool:create', ({ workerPool }) => presence.announce(workerPool.id))
    const runner = await run({
      connectionString: databaseUrl,
      concurrency: 2,
      maxPoolSize: 3,
      pollInterval: 1000,
      noHandleSignals: true,
      taskList: taskList(database, log, signal),
      crontab: CRONTAB,
      events,
      logger: new Logger(() => (level, message, meta) => {
        // A job reports its own failure, with its request's ID.
        if (String(level) === 'error' && !meta?.failure) log.error(message)
      }),
    })
    try {
      await Promise.race([stopped, runner.promise, presence.lost])
    } finally {
      // It refuses to stop twice, and may have stopped by itself.
      await runner.stop().catch(() => {})
    }
  } finally {
    await presence.end()
  }
}
