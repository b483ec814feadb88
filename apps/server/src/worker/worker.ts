import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { createCarriers, deliverWebhooks, pollCarrier } from '@waybill/api'
import type { Installation } from '../installation.ts'
import type { Log } from '../log.ts'
import type { Settings } from '../settings.ts'
import { runPool } from './pool.ts'

export interface Worker {
  /** Lets running jobs reach a point from which another worker can resume them. */
  stop: () => Promise<void>
}

const RESTART_MS = 1000

/**
 * Runs jobs until it is stopped. A pool that loses its database connection is restarted.
 * With `settings` it also polls carriers and delivers webhooks.
 */
export function startWorker(installation: Installation, log: Log, settings?: Settings): Worker {
  const stopping = new AbortController()
  const { signal } = stopping
  const stopped = once(signal, 'abort')

  async function keepRunning(): Promise<void> {
    while (!signal.aborted) {
      await runPool(installation, log, signal).catch((err: unknown) =>
        log.warn({ err }, 'The worker lost its database connection'),
      )
      await Promise.race([stopped, sleep(RESTART_MS, undefined, { ref: false })])
    }
  }

  const polls = (settings ? createCarriers(settings) : []).map((carrier) =>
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
