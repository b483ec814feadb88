/** The longest delay of the schedule. A receiver's mistake must not hold its events for longer. */
const MAX_SECONDS = 24 * 60 * 60

/** RFC 9110 §5.6.7: each form starts with the day's name. `Date.parse` alone finds a date in almost anything. */
const HTTP_DATE = /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? .*\d\d:\d\d:\d\d (GMT|\d{4})$/

/** The seconds that a `Retry-After` header asks for (RFC 9110 §10.2.3). Undefined if it is malformed or asks for none. */
export function parseRetryAfter(header: string | string[] | undefined, now = Date.now()): number | undefined {
  const value = [header].flat()[0]?.trim() ?? ''
  const seconds = /^\d+$/.test(value) ? Number(value) : Math.ceil((parseHttpDate(value) - now) / 1000)
  return seconds > 0 ? Math.min(seconds, MAX_SECONDS) : undefined
}

function parseHttpDate(value: string): number {
  if (!HTTP_DATE.test(value)) return NaN
  // The asctime form names no zone, and is in UTC too.
  return Date.parse(value.endsWith('GMT') ? value : `${value} GMT`)
}
