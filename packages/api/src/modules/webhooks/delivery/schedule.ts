const SECOND = 1000
const MINUTE = 60 * SECOND
const HOUR = 60 * MINUTE

/** The example schedule of Standard Webhooks: ten attempts over a little more than three days. */
const DELAYS = [
  5 * SECOND,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  14 * HOUR,
  20 * HOUR,
  24 * HOUR,
]

export const DISABLE_AFTER_MS = 72 * HOUR

/**
 * How long to wait after this many failures, or null to give up. The receiver's `Retry-After` can only lengthen it, so
 * the attempts still span three days. Jitter spreads the retries of one outage.
 */
export function getRetryDelay(failures: number, retryAfterSeconds = 0): number | null {
  const delay = DELAYS[failures - 1]
  return delay === undefined
    ? null
    : Math.round(Math.max(delay, retryAfterSeconds * SECOND) * (1 + Math.random() / 10))
}
