import type { TrackingStatus } from '@waybill/db'

export interface CarrierEvent {
  status: TrackingStatus
  description: string
  location: string | null
  occurredAt: Date
}

/** All that the poller needs of a carrier. The poller adds the timeout, retries, rate limit and circuit breaker. */
export interface Carrier {
  /** In upper case. Shipments whose `carrier` starts with it, in any case, are polled. */
  code: string
  callsPerDay: number
  msBetweenCalls: number
  /** Null when the carrier does not know the number, or not yet. Throws when the request fails. */
  track: (trackingNumber: string, signal: AbortSignal) => Promise<CarrierEvent[] | null>
}

/** A response that an immediate retry would not change. */
export class CarrierRejectedError extends Error {
  constructor(
    message: string,
    /** The carrier's `Retry-After`, if it sent one. */
    readonly retryAfterMs?: number,
  ) {
    super(message)
  }
}
