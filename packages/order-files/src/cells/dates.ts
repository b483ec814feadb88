import { TZDate, tzOffset } from '@date-fns/tz'
import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import { quote } from '../quote.ts'
import { parseMonth } from './months.ts'
import { SampleCollector } from './samples.ts'

export type DateOrder = 'DMY' | 'MDY'

const YEAR_FIRST = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})(?:(?:T|,? +)(.+))?$/
const YEAR_LAST = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d{2})(?:,? +(.+))?$/
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +/i
const YEAR_AND_REST = String.raw`(?<year>\d{4}|\d{2})(?:,? +(?:at +)?(?<rest>.+))?$`
/** Date patterns in which the day and the month cannot be confused. */
const UNAMBIGUOUS_PATTERNS = [
  new RegExp(
    String.raw`^(?<day>\d{1,2})(?:st|nd|rd|th|\.)?[-/ ]?(?<month>\p{L}+)\.?,?[-/ ]?${YEAR_AND_REST}`,
    'u',
  ),
  new RegExp(
    String.raw`^(?<month>\p{L}+)\.?[-/ ](?<day>\d{1,2})(?:st|nd|rd|th)?,?[-/ ]${YEAR_AND_REST}`,
    'u',
  ),
  /^(?<year>\d{4})年(?<month>\d{1,2})月(?<day>\d{1,2})日 *(?<rest>.+)?$/,
  /^(?<year>(?:19|20)\d{2})(?<month>\d{2})(?<day>\d{2})(?:[T ](?<rest>.+))?$/,
]
const TIME_OF_DAY =
  /^(\d{1,2}):(\d{2})(?::(\d{2})(?:[.,](\d+))?)?\s*([ap]m)?\s*(z|utc|gmt|p[sd]t|e[sd]t|ces?t|(?:utc|gmt)?[-+]\d{2}(?::?[0-5]\d)?)?$/i
/** Hours east of UTC. CST, IST and BST are left out because each can mean several zones. */
const ZONE_OFFSETS: Record<string, number> = { PST: -8, PDT: -7, EST: -5, EDT: -4, CET: 1, CEST: 2 }

/**
 * Returns an RFC 3339 timestamp in UTC, or undefined if the text is not a date. The time defaults to local midnight.
 */
export function parseDate(text: string, order: DateOrder, timeZone: string): string | undefined {
  const date = parseDay(text, order)
  const time = parseTimeOfDay(date?.rest ?? '0:00')
  if (!date || !time) return undefined

  const { year, month, day } = date
  const parts = [year, month - 1, day, time.hour, time.minute, time.second, time.millisecond] as const
  const localTime = new Date(Date.UTC(...parts))
  if (year < 1901 || year > 9998 || localTime.getUTCMonth() !== month - 1 || localTime.getUTCDate() !== day) {
    return undefined
  }
  const offset = time.offset ?? getStableOffset(timeZone, localTime)
  const timestamp =
    offset === undefined ? new TZDate(...parts, timeZone).getTime() : localTime.getTime() - offset * 60_000
  return new Date(timestamp).toISOString()
}

const DAY_MS = 86_400_000
let cachedOffset = { timeZone: '', day: NaN, offset: undefined as number | undefined }

/**
 * The zone's offset, or undefined if it changes around that day. Cached: `Intl` is slow, and rows are often sorted by
 * date.
 */
function getStableOffset(timeZone: string, localTime: Date): number | undefined {
  const day = Math.floor(localTime.getTime() / DAY_MS)
  if (cachedOffset.day !== day || cachedOffset.timeZone !== timeZone) {
    const [before, after] = [day - 1, day + 2].map((each) => tzOffset(timeZone, new Date(each * DAY_MS)))
    cachedOffset = {
      timeZone,
      day,
      offset: before === after && Number.isInteger(before) ? before : undefined,
    }
  }
  return cachedOffset.offset
}

function parseDay(
  text: string,
  order: DateOrder,
): { year: number; month: number; day: number; rest?: string } | undefined {
  const iso = YEAR_FIRST.exec(text)
  if (iso) return { year: Number(iso[1]), month: Number(iso[3]), day: Number(iso[4]), rest: iso[5] }
  const [, first, , second, digits, rest] = YEAR_LAST.exec(text) ?? []
  if (digits !== undefined) {
    const [day, month] = order === 'DMY' ? [first, second] : [second, first]
    return { year: parseYear(digits), month: Number(month), day: Number(day), rest }
  }
  const withoutWeekday = text.replace(WEEKDAY, '')
  const parts = UNAMBIGUOUS_PATTERNS.map((pattern) => pattern.exec(withoutWeekday)?.groups).find(Boolean)
  const month = Number(parts?.month) || parseMonth(parts?.month ?? '')
  if (!parts?.year || !month) return undefined
  return { year: parseYear(parts.year), month, day: Number(parts.day), rest: parts.rest }
}

/** Two-digit years follow POSIX: 69 to 99 mean 1969 to 1999. */
function parseYear(digits: string): number {
  return Number(digits) + (digits.length === 4 ? 0 : Number(digits) < 69 ? 2000 : 1900)
}

interface TimeOfDay {
  hour: number
  minute: number
  second: number
  millisecond: number
  /** Minutes east of UTC. */
  offset: number | undefined
}

function parseTimeOfDay(text: string): TimeOfDay | undefined {
  const [, hours, minutes, seconds = '0', fraction = '', meridiem, zone] = TIME_OF_DAY.exec(text) ?? []
  if (
    hours === undefined ||
    Number(hours) > (meridiem ? 12 : 23) ||
    Number(minutes) > 59 ||
    Number(seconds) > 59
  ) {
    return undefined
  }
  return {
    hour: meridiem ? (Number(hours) % 12) + (meridiem.toLowerCase() === 'pm' ? 12 : 0) : Number(hours),
    minute: Number(minutes),
    second: Number(seconds),
    millisecond: Number(fraction.padEnd(3, '0').slice(0, 3)),
    offset: zone === undefined ? undefined : parseOffset(zone),
  }
}

function parseOffset(zone: string): number {
  const digits = zone.replace(/\D/g, '')
  if (digits === '') return (ZONE_OFFSETS[zone.toUpperCase()] ?? 0) * 60
  return (zone.includes('-') ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)))
}

/** Uses the whole column to detect whether `03/04/2026` is in April or in March. */
export class DateOrderDetector {
  readonly #votes = { DMY: 0, MDY: 0 }
  readonly #ambiguous = new SampleCollector()
  /** Counts a workbook's date cells by whether they would still be valid with the day and month swapped. */
  readonly #typed = { swappable: 0, unswappable: 0 }

  add(text: string, row: number, typed: boolean): void {
    if (typed) this.#typed[Number(text.slice(8, 10)) > 12 ? 'unswappable' : 'swappable'] += 1
    const match = YEAR_LAST.exec(text)
    if (!match) return
    const [first, second] = [Number(match[1]), Number(match[3])]
    if (first > 12 !== second > 12) this.#votes[first > 12 ? 'DMY' : 'MDY'] += 1
    else if (first <= 12 && first !== second) this.#ambiguous.add(text, row)
  }

  /** `formatDefault` is the order that the file's format normally uses. */
  detect(option: DateOrder | undefined, formatDefault: DateOrder | undefined): DateOrder {
    const { DMY, MDY } = this.#votes
    const { first, samples } = this.#ambiguous
    if (this.#typed.swappable > 0 && this.#typed.unswappable === 0 && DMY + MDY > 0 && !first)
      throw createSwappedDatesError()
    if (option) return option
    if (!first || DMY > 0 !== MDY > 0) return MDY > DMY ? 'MDY' : 'DMY'
    if (formatDefault && DMY + MDY === 0) return formatDefault
    throw new FileError(
      msg(
        `${quote(first.text)} in row ${first.row} could have the day or the month first, and the other dates do not tell. Set the option dateOrder to DMY or MDY.`,
        `无法判断第 ${first.row} 行的 ${quote(first.text)} 是日在前还是月在前。请将 dateOrder 选项设为 DMY 或 MDY。`,
      ),
      'dateOrder',
      samples,
    )
  }
}

/** A spreadsheet that expects the other date order turns 03/04 into the wrong date, and leaves 03/25 as text. */
function createSwappedDatesError(): FileError {
  return new FileError(
    msg(
      'A spreadsheet has converted only the dates up to the 12th of a month, so it has probably swapped their day and month. Import the original file, or correct the dates.',
      '电子表格只转换了每月 12 日及之前的日期，很可能已将日与月互换。请导入原始文件，或更正这些日期。',
    ),
  )
}
