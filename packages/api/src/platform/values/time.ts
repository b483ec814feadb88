import { msg } from '@waybill/i18n'
import { z } from 'zod'
import { customMessage } from './custom-message.ts'

const INVALID_TIME = customMessage(
  msg(
    'Give a time with its offset, such as "2026-01-31T09:30:00Z", in the years 1900 to 9999.',
    '请输入带时区偏移的时间，例如“2026-01-31T09:30:00Z”，年份须在 1900 到 9999 之间。',
  ),
)

const INVALID_DAY_OR_TIME = customMessage(
  msg(
    'Give a day such as "2026-01-31" or a time such as "2026-01-31T09:30:00Z", in the years 1900 to 9999.',
    '请输入日期（如“2026-01-31”）或时间（如“2026-01-31T09:30:00Z”），年份须在 1900 到 9999 之间。',
  ),
)

const INVALID_TIME_ZONE = customMessage(
  msg('Use an IANA time zone, such as "Europe/London".', '请使用 IANA 时区，例如“Asia/Shanghai”。'),
)

function isInYearRange(value: string): boolean {
  const year = new Date(value).getUTCFullYear()
  return year >= 1900 && year <= 9999
}

export const timeInput = z.iso
  .datetime({ offset: true, abort: true, ...INVALID_TIME })
  .refine(isInYearRange, INVALID_TIME)

const dayOrTime = z
  .union([z.iso.date({ abort: true }), z.iso.datetime({ offset: true, abort: true })], INVALID_DAY_OR_TIME)
  .refine(isInYearRange, INVALID_DAY_OR_TIME)

export const time = z.string().meta({ format: 'date-time', examples: ['2026-01-31T09:30:00.000Z'] })

type Bound = z.ZodOptional<typeof dayOrTime>

/** The `startDate` and `endDate` filters of a list, for one of its time fields. */
export function period(field: string): { startDate: Bound; endDate: Bound } {
  return {
    startDate: dayOrTime.optional().describe(`The earliest \`${field}\`: a time, or a day in UTC.`),
    endDate: dayOrTime.optional().describe(`The latest \`${field}\`: a time, or all of a day in UTC.`),
  }
}

/** Both ends are included, and a bare day covers all of that day in UTC. */
export function toPeriodFilter(
  start: string | undefined,
  end: string | undefined,
): { gte?: Date; lte?: Date } {
  return {
    ...(start && { gte: new Date(start) }),
    ...(end && { lte: new Date(end.includes('T') ? end : `${end}T23:59:59.999Z`) }),
  }
}

export const timestamps = {
  createdAt: time.describe('When it was created.'),
  updatedAt: time.describe('When it last changed.'),
}

export function presentTimestamps(row: { createdAt: Date; updatedAt: Date }): {
  createdAt: string
  updatedAt: string
} {
  return { createdAt: row.createdAt.toISOString(), updatedAt: row.updatedAt.toISOString() }
}

export const day = z.iso
  .date({ abort: true, ...INVALID_DAY_OR_TIME })
  .refine(isInYearRange, INVALID_DAY_OR_TIME)

function isTimeZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone: name }))
  } catch {
    return false
  }
}

export const timeZone = z.string().refine(isTimeZone, INVALID_TIME_ZONE)
