import { TZDate } from '@date-fns/tz'
import { FileRefusal } from '../file-refusal.ts'
import { phrase, quoted } from '../phrase.ts'

export type DateOrder = 'DMY' | 'MDY'

const YEAR_FIRST = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})(?:(?:T|,? +)(.+))?$/
const YEAR_LAST = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d{2})(?:,? +(.+))?$/
const CLOCK =
  /^(\d{1,2}):(\d{2})(?::(\d{2})(?:[.,](\d+))?)?\s*([ap]m)?\s*(z|utc|gmt|[-+]\d{2}(?::?[0-5]\d)?)?$/i

/** The moment as RFC 3339 in UTC, or undefined when the text is not one. A bare day is its start in the zone. */
export function readDate(text: string, order: DateOrder, timeZone: string): string | undefined {
  const date = dayIn(text, order)
  const clock = clockIn(date?.rest ?? '0:00')
  if (!date || !clock) return undefined

  const { year, month, day } = date
  const parts = [year, month - 1, day, clock.hour, clock.minute, clock.second, clock.millisecond] as const
  const onTheWall = new Date(Date.UTC(...parts))
  if (year < 1901 || year > 9998 || onTheWall.getUTCMonth() !== month - 1 || onTheWall.getUTCDate() !== day) {
    return undefined
  }
  const moment =
    clock.offset === undefined
      ? new TZDate(...parts, timeZone).getTime()
      : onTheWall.getTime() - clock.offset * 60_000
  return new Date(moment).toISOString()
}

function dayIn(
  text: string,
  order: DateOrder,
): { year: number; month: number; day: number; rest?: string } | undefined {
  const iso = YEAR_FIRST.exec(text)
  if (iso) return { year: Number(iso[1]), month: Number(iso[3]), day: Number(iso[4]), rest: iso[5] }
  const [, first, , second, digits, rest] = YEAR_LAST.exec(text) ?? []
  if (digits === undefined) return undefined
  const [day, month] = order === 'DMY' ? [first, second] : [second, first]
  // As POSIX reads two digits: 69 to 99 are in the last century.
  const century = digits.length === 4 ? 0 : Number(digits) < 69 ? 2000 : 1900
  return { year: century + Number(digits), month: Number(month), day: Number(day), rest }
}

interface Clock {
  hour: number
  minute: number
  second: number
  millisecond: number
  /** Minutes east of UTC. */
  offset: number | undefined
}

function clockIn(text: string): Clock | undefined {
  const [, hours, minutes, seconds = '0', fraction = '', half, zone] = CLOCK.exec(text) ?? []
  if (
    hours === undefined ||
    Number(hours) > (half ? 12 : 23) ||
    Number(minutes) > 59 ||
    Number(seconds) > 59
  ) {
    return undefined
  }
  return {
    hour: half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours),
    minute: Number(minutes),
    second: Number(seconds),
    millisecond: Number(fraction.padEnd(3, '0').slice(0, 3)),
    offset: zone === undefined ? undefined : offsetOf(zone),
  }
}

function offsetOf(zone: string): number {
  const digits = zone.replace(/\D/g, '')
  return (zone.startsWith('-') ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)))
}

/** Decides from a whole column whether `03/04/2026` is in April or in March. */
export class DateOrderSurvey {
  readonly #votes = { DMY: 0, MDY: 0 }
  #doubtful: { text: string; row: number } | undefined

  see(text: string, row: number): void {
    const match = YEAR_LAST.exec(text)
    if (!match) return
    const [first, second] = [Number(match[1]), Number(match[3])]
    if (first > 12 !== second > 12) this.#votes[first > 12 ? 'DMY' : 'MDY'] += 1
    else if (first <= 12 && first !== second) this.#doubtful ??= { text, row }
  }

  decide(): DateOrder {
    const { DMY, MDY } = this.#votes
    if (!this.#doubtful || DMY > 0 !== MDY > 0) return MDY > DMY ? 'MDY' : 'DMY'
    const { text, row } = this.#doubtful
    throw new FileRefusal(
      phrase(
        `${quoted(text)} in row ${row} could have the day or the month first, and the other dates do not tell. Set the option dateOrder to DMY or MDY.`,
        `无法判断第 ${row} 行的 ${quoted(text)} 是日在前还是月在前。请将 dateOrder 选项设为 DMY 或 MDY。`,
      ),
      'dateOrder',
    )
  }
}
