import { setTimeout as sleep } from 'node:timers/promises'
import type { Database } from '@waybill/db'
import {
  circuitBreaker,
  CircuitState,
  ConsecutiveBreaker,
  handleAll,
  timeout,
  TimeoutStrategy,
  wrap,
} from 'cockatiel'
import { SYSTEM_ORIGIN, withTransaction } from '../../../platform/unit-of-work.ts'
import { announceChange } from '../../live-updates/index.ts'
import { markDown, markUp } from './carrier-state.ts'
import { type Carrier, CarrierRejectedError, type CarrierReport, type Parcel } from './carriers/carrier.ts'
import { claimCall, type DueShipment } from './claim-call.ts'
import { calculatePollDelay, DAY, DELAYS, MINUTE } from './schedule.ts'
import { replaceCarrierEvents } from './store.ts'

/** In milliseconds. */
const TIMING = { ...DELAYS, tick: 1000, timeout: 10_000, breakerOpen: MINUTE }

const FAILURES_TO_OPEN = 3

export interface PollOptions {
  signal: AbortSignal
  report: (event: 'failed' | 'breaker opened' | 'breaker closed', error?: unknown) => void
  timing?: Partial<typeof TIMING>
}

/**
 * Asks the carrier about its open shipments, one at a time, until `signal` aborts. A failed call is retried by making
 * its shipment due again, so every attempt counts against the same limits, and none keeps other shipments waiting.
 */
export async function pollCarrier(database: Database, carrier: Carrier, options: PollOptions): Promise<void> {
  const { signal, report } = options
  const timing = { ...TIMING, ...options.timing }
  const track = withBreakerAndTimeout(database, carrier, options, timing)

  async function poll(shipment: DueShipment): Promise<void> {
    const { id, trackingNumber, shippingAddress } = shipment
    const result = await track({ trackingNumber, destination: shippingAddress ?? {} })
    const stillPolled = { id, pollAt: { not: null } }
    const pollAt = new Date(Date.now() + calculatePollDelay(result.outcome, shipment, timing))
    if (result.outcome === 'failed') {
      // Stopping is no failure. The shipment is due again when its lease ends.
      if (signal.aborted) return
      report('failed', result.error)
      await database.shipment.updateMany({
        where: stillPolled,
        data: { pollAt, pollFailures: { increment: 1 } },
      })
    } else {
      await withTransaction(database, SYSTEM_ORIGIN, async (uow) => {
        if (result.outcome === 'found') await replaceCarrierEvents(uow, id, carrier.code, result.events)
        await uow.db.shipment.update({
          where: { id },
          data: { checkedAt: new Date(), pollFailures: 0, pollUnmatched: result.outcome === 'unmatched' },
        })
        await uow.db.shipment.updateMany({ where: stillPolled, data: { pollAt } })
      })
    }
    await announceChange(database, { orders: 'all' })
  }

  while (!signal.aborted) {
    await claimCall(database, carrier)
      .then((due) => due && poll(due))
      .catch((error: unknown) => report('failed', error))
    await sleep(Math.min(timing.tick, carrier.msBetweenCalls + 50), undefined, { signal }).catch(() => {})
  }
}

/** Wraps the carrier's `track`, and records whether the carrier as a whole is up. What it throws becomes a report. */
function withBreakerAndTimeout(
  database: Database,
  carrier: Carrier,
  { signal, report }: PollOptions,
  timing: typeof TIMING,
): (parcel: Parcel) => Promise<CarrierReport> {
  const breaker = circuitBreaker(handleAll, {
    halfOpenAfter: timing.breakerOpen,
    breaker: new ConsecutiveBreaker(FAILURES_TO_OPEN),
  })
  breaker.onBreak(() => report('breaker opened'))
  breaker.onReset(() => report('breaker closed'))
  const policy = wrap(
    breaker,
    timeout(timing.timeout, { strategy: TimeoutStrategy.Aggressive, abortOnReturn: false }),
  )

  /** No call is claimed during the pause, so an open breaker costs no quota. */
  function calculatePause(error: unknown): number {
    const asked =
      error instanceof CarrierRejectedError ? Math.min(error.retryAfterMs ?? timing.afterFailure, DAY) : 0
    return Math.max(asked, breaker.state === CircuitState.Open ? timing.breakerOpen : 0)
  }

  return (parcel) =>
    policy
      .execute((call) => carrier.track(parcel, call.signal), signal)
      .then(
        async (result) => {
          await markUp(database, carrier)
          return result
        },
        async (error: unknown) => {
          if (!signal.aborted) await markDown(database, carrier, calculatePause(error))
          return { outcome: 'failed', error }
        },
      )
}
