import { TZDate } from '@date-fns/tz'
import type { Prisma, Transaction } from '@waybill/db'
import { z } from 'zod'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { amount, formatAmount } from '../values/money.ts'
import { day, time, timeZone } from '../values/time.ts'

/** Each count is the length of the order list with these statuses. */
const waiting = procedure('orders:read')
  .output(z.object({ toConfirm: z.int(), toShip: z.int(), onHold: z.int() }))
  .query(async ({ ctx }) => {
    const groups = await ctx.tx.order.groupBy({
      by: 'status',
      where: {
        channel: ctx.channel ?? undefined,
        status: { in: ['PENDING', 'CONFIRMED', 'PARTIALLY_SHIPPED', 'ON_HOLD'] },
      },
      _count: true,
    })
    const count = (wanted: string): number => groups.find(({ status }) => status === wanted)?._count ?? 0
    return {
      toConfirm: count('PENDING'),
      toShip: count('CONFIRMED') + count('PARTIALLY_SHIPPED'),
      onHold: count('ON_HOLD'),
    }
  })

const period = z.strictObject({
  days: z.int().min(1).max(366).default(30),
  lastDay: day.optional().describe('By default, the day of the latest order up to today.'),
  timeZone: timeZone.default('UTC'),
})

const figures = { currency: z.string(), orders: z.int(), amount }

const salesOutput = z.object({
  days: z
    .array(z.object({ day: z.string(), startDate: time, endDate: time }))
    .describe("With the order list's filters for each."),
  byDayAndChannel: z.array(z.object({ ...figures, day: z.string(), channel: z.string() })),
  byDay: z.array(z.object({ ...figures, day: z.string() })),
  byChannel: z.array(z.object({ ...figures, channel: z.string() })),
  byCurrency: z.array(z.object(figures)).describe('The one with the most orders first.'),
})

interface SalesRow {
  currency: string
  day: string | null
  channel: string | null
  orders: number
  amount: Prisma.Decimal
}

/** Totals of the orders that were not cancelled, by `placedAt`. Currencies are never added together. */
const sales = procedure('orders:read')
  .input(period.prefault({}))
  .output(salesOutput)
  .query(async ({ ctx: { tx, channel }, input }) => {
    const days = await daysOf(tx, channel, input)
    // Each day is summed by itself, from the index. As a plain join, PostgreSQL holds every order against every day.
    const rows = await tx.$queryRaw<SalesRow[]>`
      SELECT currency, day, channel, sum(orders)::int AS orders, sum(amount) AS amount
      FROM json_to_recordset(${JSON.stringify(days)}::json) AS d(day text, "startDate" timestamptz, "endDate" timestamptz),
      LATERAL (
        SELECT currency, channel, count(*) AS orders, sum(total_amount) AS amount FROM orders
        WHERE placed_at BETWEEN "startDate" AND "endDate" AND status <> 'CANCELLED'
          AND (${channel}::text IS NULL OR channel = ${channel})
        GROUP BY currency, channel) sold
      GROUP BY currency, CUBE (day, channel)
      ORDER BY day, orders DESC, channel, currency`
    const grouped = (byDay: boolean, byChannel: boolean): z.infer<typeof salesOutput>['byDayAndChannel'] =>
      rows
        .filter((row) => (row.day !== null) === byDay && (row.channel !== null) === byChannel)
        .map((row) => ({
          ...row,
          day: row.day ?? '',
          channel: row.channel ?? '',
          amount: formatAmount(row.amount, row.currency),
        }))
    return {
      days,
      byDayAndChannel: grouped(true, true),
      byDay: grouped(true, false),
      byChannel: grouped(false, true),
      byCurrency: grouped(false, false),
    }
  })

export const dashboardRouter = router({ waiting, sales })

/** Worked out here, since PostgreSQL and a browser do not know the same names of time zones. */
async function daysOf(
  tx: Transaction,
  channel: string | null,
  input: z.output<typeof period>,
): Promise<z.infer<typeof salesOutput>['days']> {
  const now = new Date()
  const latest = await tx.order.findFirst({
    where: { channel: channel ?? undefined, placedAt: { lte: now } },
    orderBy: { placedAt: 'desc' },
    select: { placedAt: true },
  })
  const lastDay =
    input.lastDay ?? new TZDate(latest?.placedAt ?? now, input.timeZone).toISOString().slice(0, 10)
  const [year = 0, month = 1, date = 1] = lastDay.split('-').map(Number)
  const startOf = (offset: number): TZDate => new TZDate(year, month - 1, date + offset, input.timeZone)
  return Array.from({ length: input.days }, (_, index) => {
    const offset = index + 1 - input.days
    return {
      day: startOf(offset).toISOString().slice(0, 10),
      startDate: new Date(startOf(offset).getTime()).toISOString(),
      endDate: new Date(startOf(offset + 1).getTime() - 1).toISOString(),
    }
  })
}
