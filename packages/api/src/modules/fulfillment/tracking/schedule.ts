// When a shipment is asked about.
import type { CarrierState, Shipment as ShipmentRow } from '@waybill/db'
import type { CarrierReport } from './carriers/carrier.ts'

export const MINUTE = 60_000
export const DAY = 24 * 60 * MINUTE

/** A shipment this old is no longer polled. */
export const GIVE_UP_AFTER_MS = 60 * DAY

/** In milliseconds. */
export const DELAYS = {
  afterFailure: MINUTE,
  /** A new parcel takes up to half an hour to show. */
  whileUnknown: 30 * MINUTE,
  betweenPolls: 180 * MINUTE,
}

/** So that a number which always fails costs six calls on its first day, and then one a day. */
const BACKOFF_FACTOR = 4

/** The wait after a call. `pollFailures` does not count that call yet. */
export function calculatePollDelay(
  outcome: CarrierReport['outcome'],
  { createdAt, pollFailures }: Pick<ShipmentRow, 'createdAt' | 'pollFailures'>,
  delays: typeof DELAYS,
): number {
  if (outcome === 'failed') return Math.min(delays.afterFailure * BACKOFF_FACTOR ** pollFailures, DAY)
  // A number that stays unknown is probably mistyped, and must not use up the quota.
  const isNew = Date.now() - createdAt.getTime() < 3 * delays.whileUnknown
  return outcome === 'unknown' && isNew ? delays.whileUnknown : delays.betweenPolls
}

/** Whether the carrier may know more than is stored: it is failing, or a call is due that its quota does not allow. */
export function isStale(
  { pollAt, pollFailures, createdAt }: Pick<ShipmentRow, 'pollAt' | 'pollFailures' | 'createdAt'>,
  carrier: Pick<CarrierState, 'downSince' | 'quotaSpent'> | undefined,
): boolean {
  if (!carrier || !pollAt || Date.now() - createdAt.getTime() > GIVE_UP_AFTER_MS) return false
  return (
    pollFailures > 0 || carrier.downSince !== null || (carrier.quotaSpent && pollAt.getTime() <= Date.now())
  )
}
