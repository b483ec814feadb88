import type { TrackingStatus } from '@waybill/db'

export interface CarrierEvent {
  status: TrackingStatus
  description: string
  location: string | null
  occurredAt: Date
}

/** All that the poller needs of a carrier. It adds the time-out, retries, pace and circuit breaker itself. */
export interface Carrier {
  /** In upper case. Shipments whose `carrier` starts with it, in any case, are polled. */
  code: string
  callsPerDay: number
  msBetweenCalls: number
  /** Null when the carrier does not know the number, or not yet. Throws when it could not answer. */
  track: (trackingNumber: string, signal: AbortSignal) => Promise<CarrierEvent[] | null>
}

/** An answer that asking again at once would not change. */
export class CarrierRejectedError extends Error {
  constructor(
    message: string,
    /** How long the carrier wants to be left alone, when it says. */
    readonly retryAfterMs?: number,
  ) {
    super(message)
  }
}
