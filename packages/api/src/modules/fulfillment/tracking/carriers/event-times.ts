// Turns the times that carriers write into moments. One with no offset is local to the place of its event.
import { TZDate } from '@date-fns/tz'
import { z } from 'zod'
import type { CarrierEvent } from './carrier.ts'

type EventTime = Pick<CarrierEvent, 'occurredAt' | 'localTime'>

/** ISO 8601, and an offset whose hour has one digit, as in DHL's specification. */
const TIMESTAMP =
  /^(?<date>[1-9]\d{3}-\d\d-\d\d)(?:T(?<time>[\d:.]+)(?<offset>Z|(?<sign>[+-])(?<hours>[01]?\d)(?::?(?<minutes>[0-5]\d))?)?)?$/

const localDateTime = z.iso.datetime({ local: true })

/**
 * `zones` are those that the place may be in, the likeliest first. The moment is exact when they all agree on it.
 * Otherwise it is estimated from the first, or else from `fallbackZone`. Undefined for text that is no time.
 */
export function parseEventTime(
  timestamp: string,
  zones: readonly string[],
  fallbackZone = 'UTC',
): EventTime | undefined {
  const { date, time, offset, sign, hours = 0, minutes = 0 } = TIMESTAMP.exec(timestamp)?.groups ?? {}
  const local = `${date}T${time ?? '00:00'}`
  if (!localDateTime.safeParse(local).success) return undefined
  const clock = new Date(`${local}Z`)
  if (offset) {
    const offsetMinutes = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
    return { occurredAt: new Date(clock.getTime() - offsetMinutes * 60_000), localTime: null }
  }

  const isExact = time !== undefined && new Set(zones.map((zone) => readClockIn(zone, clock))).size === 1
  return {
    occurredAt: new Date(readClockIn(zones[0] ?? fallbackZone, clock)),
    localTime: isExact ? null : timestamp,
  }
}

/** The moment at which a clock in the zone shows what `clock` shows in UTC. */
function readClockIn(zone: string, clock: Date): number {
  return new TZDate(
    clock.getUTCFullYear(),
    clock.getUTCMonth(),
    clock.getUTCDate(),
    clock.getUTCHours(),
    clock.getUTCMinutes(),
    clock.getUTCSeconds(),
    clock.getUTCMilliseconds(),
    zone,
  ).getTime()
}

/** Moves each estimate between its neighbours, so that sorting by time keeps the carrier's order. Oldest first. */
export function fitEstimates<Event extends EventTime>(events: readonly Event[]): Event[] {
  let earliest = -Infinity
  return events.map((event, index) => {
    let time = event.occurredAt.getTime()
    if (event.localTime !== null) {
      const nextExact = events.slice(index).find(({ localTime }) => localTime === null)
      time = Math.min(Math.max(time, earliest), nextExact?.occurredAt.getTime() ?? Infinity)
    }
    earliest = time
    return { ...event, occurredAt: new Date(time) }
  })
}
