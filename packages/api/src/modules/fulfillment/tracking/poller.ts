import { setTimeout as sleep } from 'node:timers/promises'
import { addMilliseconds, type Database, defineQuery, NOW, type Params, type RowOf } from '@waybill/db'
import {
  circuitBreaker,
  ConsecutiveBreaker,
  ExponentialBackoff,
  handleAll,
  handleWhen,
  isBrokenCircuitError,
  retry,
  timeout,
  TimeoutStrategy,
  wrap,
} from 'cockatiel'
import { SYSTEM_ORIGIN, withTransaction } from '../../../platform/unit-of-work.ts'
import { announceChange } from '../../live-updates/index.ts'
import { claimCall, markDown, markUp } from './carrier-state.ts'
import { type Carrier, type CarrierEvent, CarrierRejectedError } from './carriers/carrier.ts'
import { storeTrackingEvents } from './store.ts'

const MINUTE = 60_000
const DAY = 24 * 60 * MINUTE

/** In milliseconds. */
const TIMING = {
  tick: 1000,
  timeout: 10_000,
  breakerOpen: MINUTE,
  afterFailure: MINUTE,
  /** A new parcel takes up to half an hour to show. */
  whileUnknown: 30 * MINUTE,
  /** DHL allows ten calls a day about one parcel. */
  betweenPolls: 180 * MINUTE,
  giveUpAfter: 60 * DAY,
}

const FAILURES_TO_OPEN = 3

export interface PollOptions {
  signal: AbortSignal
  report: (event: 'failed' | 'breaker opened' | 'breaker closed', error?: unknown) => void
  timing?: Partial<typeof TIMING>
}

/** Asks the carrier about its open shipments, one at a time, until `signal` aborts. */
export async function pollCarrier(database: Database, carrier: Carrier, options: PollOptions): Promise<void> {
  const { signal, report } = options
  const timing = { ...TIMING, ...options.timing }
  const track = withRetriesAndLimits(database, carrier, options, timing)

  async function poll({ id, trackingNumber, createdAt }: RowOf<typeof claimDueShipment>): Promise<void> {
    const getNextPollTime = (ms: number): Date | null =>
      Date.now() - createdAt.getTime() > timing.giveUpAfter ? null : new Date(Date.now() + ms)
    const stillPolled = { id, pollAt: { not: null } }
    try {
      const events = await track(trackingNumber)
      await markUp(database, carrier)
      await withTransaction(database, SYSTEM_ORIGIN, async (uow) => {
        const { db } = uow
        await storeTrackingEvents(uow, id, events ?? [])
        await db.shipment.update({ where: { id }, data: { checkedAt: new Date(), pollFailed: false } })
        // A number that stays unknown is probably mistyped, and must not use up the quota.
        const isNew = !events && Date.now() - createdAt.getTime() < 3 * timing.whileUnknown
        await db.shipment.updateMany({
          where: stillPolled,
          data: { pollAt: getNextPollTime(isNew ? timing.whileUnknown : timing.betweenPolls) },
        })
      })
    } catch (error) {
      await database.shipment.updateMany({
        where: stillPolled,
        data: { pollFailed: !signal.aborted, pollAt: getNextPollTime(timing.afterFailure) },
      })
      if (!isBrokenCircuitError(error) && !signal.aborted) report('failed', error)
    }
    await announceChange(database)
  }

  while (!signal.aborted) {
    await claimDueShipment(database, carrier)
      .then(([due]) => due && poll(due))
      .catch((error: unknown) => report('failed', error))
    await sleep(Math.min(timing.tick, carrier.msBetweenCalls + 50), undefined, { signal }).catch(() => {})
  }
}

/** Wraps the carrier's `track` in retries, the circuit breaker, the rate limit and a timeout, outermost first. */
function withRetriesAndLimits(
  database: Database,
  carrier: Carrier,
  { signal, report }: PollOptions,
  timing: typeof TIMING,
): (trackingNumber: string) => Promise<CarrierEvent[] | null> {
  const breaker = circuitBreaker(handleAll, {
    halfOpenAfter: timing.breakerOpen,
    breaker: new ConsecutiveBreaker(FAILURES_TO_OPEN),
  })
  breaker.onBreak(() => report('breaker opened'))
  breaker.onReset(() => report('breaker closed'))
  const worthRetrying = handleWhen(
    (error) => !(error instanceof CarrierRejectedError) && !isBrokenCircuitError(error),
  )
  const policy = wrap(
    retry(worthRetrying, { maxAttempts: 2, backoff: new ExponentialBackoff({ initialDelay: timing.tick }) }),
    breaker,
  )
  const limit = timeout(timing.timeout, { strategy: TimeoutStrategy.Aggressive, abortOnReturn: false })

  return (trackingNumber) =>
    policy.execute(async () => {
      while (!(await claimCall(database, carrier))) await sleep(timing.tick, undefined, { signal })
      try {
        return await limit.execute((call) => carrier.track(trackingNumber, call.signal), signal)
      } catch (error) {
        const pause =
          error instanceof CarrierRejectedError ? Math.min(error.retryAfterMs ?? timing.afterFailure, DAY) : 0
        if (!signal.aborted) await markDown(database, carrier, pause)
        throw error
      }
    }, signal)
}

/** Postpones the shipment's next poll, so that no other worker takes it meanwhile, yet a crash does not lose it. */
const claimDueShipment = defineQuery((qb, { code }: Params<Pick<Carrier, 'code'>>) =>
  qb
    .updateTable('shipments')
    .set({ pollAt: addMilliseconds(NOW, 5 * MINUTE) })
    .where(
      'id',
      '=',
      qb
        .selectFrom('shipments')
        .select('id')
        .where('pollAt', '<=', NOW)
        .where(({ fn }) => fn<boolean>('starts_with', [fn('upper', ['carrier']), code]))
        .orderBy('pollAt')
        .limit(1)
        .forNoKeyUpdate()
        .skipLocked(),
    )
    .returning(['id', 'trackingNumber', 'createdAt']),
)
