import { setTimeout as sleep } from 'node:timers/promises'
import { type Database, isUnreachable } from '@waybill/db'
import { announceChange } from '../../live-updates/index.ts'
import type { WebhookAttempt } from '../schemas/webhooks.ts'
import { attemptDelivery } from './attempt.ts'
import { leaseDeliveries, type LeasedDelivery, releaseLeases } from './lease.ts'
import { recordAttempt } from './record-attempt.ts'
import { createWebhookSender } from './sender.ts'

/** In milliseconds. */
const TIMING = {
  /** Between polls of the queue, unless an attempt ends sooner. */
  tick: 400,
  /** Lets attempts that end together share one poll. */
  debounce: 5,
  afterFailure: 2000,
  timeout: 15_000,
  lease: 25_000,
  /** For attempts that are in flight when the worker stops. */
  grace: 1000,
}

export interface DeliveryOptions {
  /** The installation's secret. */
  secret: string
  allowPrivate: boolean
  signal: AbortSignal
  report: (error: unknown) => void
}

/**
 * Sends due deliveries until `signal` aborts. Attempts run concurrently, but only this loop uses the database: however
 * slow or many the receivers are, it takes one connection and holds no transaction open.
 */
export async function deliverWebhooks(database: Database, options: DeliveryOptions): Promise<void> {
  const { secret, allowPrivate, signal, report } = options
  const sender = createWebhookSender({ allowPrivate, timeoutMs: TIMING.timeout })
  const inFlight = new Map<LeasedDelivery, Promise<void>>()
  const ended = new Map<LeasedDelivery, WebhookAttempt>()
  let wake = (): void => {}
  signal.addEventListener('abort', () => wake())

  async function start(delivery: LeasedDelivery): Promise<void> {
    ended.set(delivery, await attemptDelivery(sender, secret, delivery))
    inFlight.delete(delivery)
    wake()
  }

  async function recordEnded(): Promise<void> {
    if (ended.size === 0) return
    for (const [delivery, result] of [...ended]) {
      // While the database is unreachable the result is kept, so that a success is not sent again.
      await recordAttempt(database, delivery, result).catch((error: unknown) => {
        if (isUnreachable(error)) throw error
        report(error)
      })
      ended.delete(delivery)
    }
    await announceChange(database, { webhooks: 'all' })
  }

  function waitForWork(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, signal.aborted ? 0 : ms)
      wake = () => {
        clearTimeout(timer)
        resolve()
      }
    })
  }

  while (!signal.aborted) {
    try {
      await recordEnded()
      for (const delivery of await leaseDeliveries(database, [...inFlight.keys()], TIMING.lease))
        inFlight.set(delivery, start(delivery).catch(report))
      if (ended.size === 0) await waitForWork(TIMING.tick)
      await sleep(TIMING.debounce)
    } catch (error) {
      report(error)
      await waitForWork(TIMING.afterFailure)
    }
  }

  await Promise.race([Promise.all(inFlight.values()), sleep(TIMING.grace, undefined, { ref: false })])
  await recordEnded()
    .then(() => releaseLeases(database, [...inFlight.keys(), ...ended.keys()]))
    .catch(report)
  await sender.close()
}
