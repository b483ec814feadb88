import { TZDate, tzOffset } from '@date-fns/tz'
import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import { quoted } from '../quote.ts'
import { readMonth } from './months.ts'
import { Doubts } from './samples.ts'

export type DateOrder = 'DMY' | 'MDY'

const YEAR_FIRST = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})(?:(?:T|,? +)(.+))?$/
const YEAR_LAST = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d{2})(?:,? +(.+))?$/
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +/i
const YEAR_AND_REST = String.raw`(?<year>\d{4}|\d{2})(?:,? +(?:at +)?(?<rest>.+))?$`
/** Spellings that show by themselves which part is the month. */
const SELF_EVIDENT = [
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
const CLOCK =
  /^(\d{1,2}):(\d{2})(?::(\d{2})(?:[.,](\d+))?)?\s*([ap]m)?\s*(z|utc|gmt|p[sd]t|e[sd]t|ces?t|(?:utc|gmt)?[-+]\d{2}(?::?[0-5]\d)?)?$/i
/** Hours east of UTC. CST, IST and BST each name several zones, and are not read. */
const ZONES: Record<string, number> = { PST: -8, PDT: -7, EST: -5, EDT: -4, CET: 1, CEST: 2 }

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
  const offset = clock.offset ?? steadyOffset(timeZone, onTheWall)
  const moment =
    offset === undefined ? new TZDate(...parts, timeZone).getTime() : onTheWall.getTime() - offset * 60_000
  return new Date(moment).toISOString()
}

const DAY_MS = 86_400_000
let lastAsked = { timeZone: '', day: NaN, offset: undefined as number | undefined }

/** The zone's offset, unless its clocks change around that day. Asking `Intl` is slow, and rows come day by day. */
function steadyOffset(timeZone: string, onTheWall: Date): number | undefined {
  const day = Math.floor(onTheWall.getTime() / DAY_MS)
  if (lastAsked.day !== day || lastAsked.timeZone !== timeZone) {
    const [before, after] = [day - 1, day + 2].map((each) => tzOffset(timeZone, new Date(each * DAY_MS)))
    lastAsked = { timeZone, day, offset: before === after && Number.isInteger(before) ? before : undefined }
  }
  return lastAsked.offset
}

function dayIn(
  text: string,
  order: DateOrder,
): { year: number; month: number; day: number; rest?: string } | undefined {
  const iso = YEAR_FIRST.exec(text)
  if (iso) return { year: Number(iso[1]), month: Number(iso[3]), day: Number(iso[4]), rest: iso[5] }
  const [, first, , second, digits, rest] = YEAR_LAST.exec(text) ?? []
  if (digits !== undefined) {
    const [day, month] = order === 'DMY' ? [first, second] : [second, first]
    return { year: yearOf(digits), month: Number(month), day: Number(day), rest }
  }
  const bare = text.replace(WEEKDAY, '')
  const parts = SELF_EVIDENT.map((spelling) => spelling.exec(bare)?.groups).find(Boolean)
  const month = Number(parts?.month) || readMonth(parts?.month ?? '')
  if (!parts?.year || !month) return undefined
  return { year: yearOf(parts.year), month, day: Number(parts.day), rest: parts.rest }
}

/** As POSIX reads two digits: 69 to 99 are in the last century. */
function yearOf(digits: string): number {
  return Number(digits) + (digits.length === 4 ? 0 : Number(digits) < 69 ? 2000 : 1900)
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
  if (digits === '') return (ZONES[zone.toUpperCase()] ?? 0) * 60
  return (zone.includes('-') ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)))
}

/** Decides from a whole column whether `03/04/2026` is in April or in March. */
export class DateOrderSurvey {
  readonly #votes = { DMY: 0, MDY: 0 }
  readonly #doubts = new Doubts()
  /** Of the cells that a workbook holds as dates: those that would be dates with day and month swapped, and the others. */
  readonly #typed = { swappable: 0, certain: 0 }

  see(text: string, row: number, typed: boolean): void {
    if (typed) this.#typed[Number(text.slice(8, 10)) > 12 ? 'certain' : 'swappable'] += 1
    const match = YEAR_LAST.exec(text)
    if (!match) return
    const [first, second] = [Number(match[1]), Number(match[3])]
    if (first > 12 !== second > 12) this.#votes[first > 12 ? 'DMY' : 'MDY'] += 1
    else if (first <= 12 && first !== second) this.#doubts.add(text, row)
  }

  /** `usual` is what the file's format is known to have. */
  decide(given: DateOrder | undefined, usual: DateOrder | undefined): DateOrder {
    const { DMY, MDY } = this.#votes
    const { first, samples } = this.#doubts
    if (this.#typed.swappable > 0 && this.#typed.certain === 0 && DMY + MDY > 0 && !first)
      throw halfConverted()
    if (given) return given
    if (!first || DMY > 0 !== MDY > 0) return MDY > DMY ? 'MDY' : 'DMY'
    if (usual && DMY + MDY === 0) return usual
    throw new FileError(
      msg(
        `${quoted(first.text)} in row ${first.row} could have the day or the month first, and the other dates do not tell. Set the option dateOrder to DMY or MDY.`,
        `无法判断第 ${first.row} 行的 ${quoted(first.text)} 是日在前还是月在前。请将 dateOrder 选项设为 DMY 或 MDY。`,
      ),
      'dateOrder',
      samples,
    )
  }
}

/** A spreadsheet that expects the other order turns 03/04 into the wrong date, and leaves 03/25 as text. */
function halfConverted(): FileError {
  return new FileError(
    msg(
      'A spreadsheet has converted only the dates up to the 12th of a month, so it has probably swapped their day and month. Import the original file, or correct the dates.',
      '电子表格只转换了每月 12 日及之前的日期，很可能已将日与月互换。请导入原始文件，或更正这些日期。',
    ),
  )
}
