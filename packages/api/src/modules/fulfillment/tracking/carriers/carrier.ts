import type { TrackingStatus } from '@waybill/db'

export interface CarrierEvent {
  status: TrackingStatus
  description: string
  location: string | null
  occurredAt: Date
  /** The carrier's own date or time, when it names no exact moment and `occurredAt` is an estimate. */
  localTime: string | null
}

export interface Destination {
  country?: string | null | undefined
  city?: string | null | undefined
  zipCode?: string | null | undefined
}

export interface Parcel {
  trackingNumber: string
  destination: Destination
}

export type CarrierReport =
  /** The parcel's whole history, oldest first. */
  | { outcome: 'found'; events: CarrierEvent[] }
  /** The carrier does not know the number, or not yet. */
  | { outcome: 'unknown' }
  /** The carrier has parcels with this number, and none can be told to be this one. */
  | { outcome: 'unmatched' }
  /** The carrier failed on this number, and may well be working for others. */
  | { outcome: 'failed'; error: unknown }

/** All that the poller needs of a carrier. The poller adds the timeout, retries, limits and circuit breaker. */
export interface Carrier {
  /** In upper case. Shipments whose `carrier` starts with it, in any case, are polled. */
  code: string
  callsPerDay: number
  callsPerShipmentPerDay: number
  msBetweenCalls: number
  /** Makes one request. Throws when the carrier as a whole is failing. */
  track: (parcel: Parcel, signal: AbortSignal) => Promise<CarrierReport>
}

/** A response that any other call would get too, for a while. */
export class CarrierRejectedError extends Error {
  constructor(
    message: string,
    /** The carrier's `Retry-After`, if it sent one. */
    readonly retryAfterMs?: number,
  ) {
    super(message)
  }
}
