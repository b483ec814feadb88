import { ORDER_STATUSES } from '@waybill/domain'
import type { Outputs } from '@/api/trpc.ts'
import { getOrdersPath } from '@/paths.ts'

export type Sales = Outputs['dashboard']['sales']
export type SalesTotals = Sales['byCurrency'][number]
export type Metric = 'sales' | 'orders'

/** The part of the sales that is in one currency. */
export interface CurrencySales extends Omit<Sales, 'byCurrency'> {
  total: SalesTotals
  getChannelColor: (channel: string) => string
  /** The path of the order list, filtered to the orders behind a total. */
  getOrdersPath: (part: { day?: string; channel?: string }) => string
}

const SOLD_STATUSES = ORDER_STATUSES.filter((status) => status !== 'CANCELLED')
const COLORS = ['indigo.5', 'teal.5', 'orange.4', 'grape.4', 'cyan.4', 'pink.4', 'lime.6', 'yellow.5']

export function filterSalesByCurrency(
  total: SalesTotals,
  { days, byDay, byChannel, byDayAndChannel }: Sales,
): CurrencySales {
  const { currency } = total
  const isInCurrency = (row: SalesTotals): boolean => row.currency === currency
  // Ranked over all currencies, so that a channel has one colour in each of them.
  const channels = [...new Set(byChannel.map(({ channel }) => channel))]
  return {
    total,
    days,
    byDay: byDay.filter(isInCurrency),
    byChannel: byChannel.filter(isInCurrency),
    byDayAndChannel: byDayAndChannel.filter(isInCurrency),
    getChannelColor: (channel) => COLORS[channels.indexOf(channel)] ?? 'gray.5',
    getOrdersPath: ({ day, channel }) => {
      const span = day ? days.filter((each) => each.day === day) : days
      return getOrdersPath({
        status: SOLD_STATUSES,
        currency,
        channel,
        startDate: span[0]?.startDate,
        endDate: span.at(-1)?.endDate,
      })
    },
  }
}

/** Returns a float, so use it only for charts. */
export function getMetricValue({ amount, orders }: SalesTotals, metric: Metric): number {
  return metric === 'sales' ? Number(amount) : orders
}

/** A calendar day as a time in the browser's zone, for formatting. */
export function toLocalNoon(day: string): Date {
  return new Date(`${day}T12:00`)
}
