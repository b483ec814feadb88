import { TZDate } from '@date-fns/tz'
import { defineQuery, equalsIfGiven, type Params, type Queryable, selectRows, toInteger } from '@waybill/db'
import { formatAmount } from '@waybill/domain'
import { sql } from 'kysely'
import { z } from 'zod'
import { queryProcedure } from '../../platform/procedure.ts'
import { amount } from '../../platform/values/money.ts'
import { day, time, timeZone } from '../../platform/values/time.ts'

/** Each count is the length of the order list with these statuses. */
export const waiting = queryProcedure('orders:read')
  .output(z.object({ toConfirm: z.int(), toShip: z.int(), onHold: z.int() }))
  .query(async ({ ctx }) => {
    const groups = await ctx.db.order.groupBy({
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

const salesPeriod = z.strictObject({
  days: z.int().min(1).max(366).default(30),
  lastDay: day.optional().describe('By default, the day of the latest order up to today.'),
  timeZone: timeZone.default('UTC'),
})

const salesFields = { currency: z.string(), orders: z.int(), amount }

const salesOutput = z.object({
  days: z
    .array(z.object({ day: z.string(), startDate: time, endDate: time }))
    .describe("With the order list's filters for each."),
  byDayAndChannel: z.array(z.object({ ...salesFields, day: z.string(), channel: z.string() })),
  byDay: z.array(z.object({ ...salesFields, day: z.string() })),
  byChannel: z.array(z.object({ ...salesFields, channel: z.string() })),
  byCurrency: z.array(z.object(salesFields)).describe('The one with the most orders first.'),
})

type SalesDay = z.infer<typeof salesOutput>['days'][number]

// Each day is summed separately, from the index. With a plain join, PostgreSQL compares every order with every day.
const selectSales = defineQuery(
  (qb, { days, channel }: Params<{ days: SalesDay[]; channel: string | null }>) =>
    qb
      .selectFrom(selectRows(days, { day: 'text', startDate: 'timestamptz', endDate: 'timestamptz' }).as('d'))
      .crossJoinLateral((eb) =>
        eb
          .selectFrom('orders')
          .select(({ fn }) => [
            'currency',
            'channel',
            fn.countAll().as('orders'),
            fn.sum('totalAmount').as('amount'),
          ])
          .whereRef('placedAt', '>=', 'd.startDate')
          .whereRef('placedAt', '<=', 'd.endDate')
          .where('status', '!=', 'CANCELLED')
          .where('erasedAt', 'is', null)
          .where((eb) => equalsIfGiven(eb.ref('channel'), channel))
          .groupBy(['currency', 'channel'])
          .as('sold'),
      )
      .select(({ fn }) => [
        'currency',
        sql<string | null>`day`.as('day'),
        sql<string | null>`channel`.as('channel'),
        toInteger(fn.sum('orders')).as('orders'),
        fn.sum<string>('amount').as('amount'),
      ])
      .groupBy(['currency', sql`cube (day, channel)`])
      .orderBy('day')
      .orderBy('orders', 'desc')
      .orderBy('channel')
      .orderBy('currency'),
)

/**
 * Totals by `placedAt`, without cancelled orders. Each links to an order list, so erased orders are left out too.
 * Currencies are never added together.
 */
export const sales = queryProcedure('orders:read')
  .input(salesPeriod.prefault({}))
  .output(salesOutput)
  .query(async ({ ctx: { db, channel }, input }) => {
    const days = await listDays(db, channel, input)
    const rows = await selectSales(db, { days, channel })
    const selectGroup = (
      byDay: boolean,
      byChannel: boolean,
    ): z.infer<typeof salesOutput>['byDayAndChannel'] =>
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
      byDayAndChannel: selectGroup(true, true),
      byDay: selectGroup(true, false),
      byChannel: selectGroup(false, true),
      byCurrency: selectGroup(false, false),
    }
  })

/** Worked out here, since PostgreSQL and a browser do not know the same names of time zones. */
async function listDays(
  db: Queryable,
  channel: string | null,
  input: z.output<typeof salesPeriod>,
): Promise<z.infer<typeof salesOutput>['days']> {
  const now = new Date()
  const latest = await db.order.findFirst({
    where: { channel: channel ?? undefined, placedAt: { lte: now }, erasedAt: null },
    orderBy: { placedAt: 'desc' },
    select: { placedAt: true },
  })
  const lastDay =
    input.lastDay ?? new TZDate(latest?.placedAt ?? now, input.timeZone).toISOString().slice(0, 10)
  const [year = 0, month = 1, date = 1] = lastDay.split('-').map(Number)
  const getDayStart = (offset: number): TZDate => new TZDate(year, month - 1, date + offset, input.timeZone)
  return Array.from({ length: input.days }, (_, index) => {
    const offset = index + 1 - input.days
    return {
      day: getDayStart(offset).toISOString().slice(0, 10),
      startDate: new Date(getDayStart(offset).getTime()).toISOString(),
      endDate: new Date(getDayStart(offset + 1).getTime() - 1).toISOString(),
    }
  })
}
