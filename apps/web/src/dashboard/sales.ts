import { ORDER_STATUSES } from '@waybill/api/schemas'
import type { Outputs } from '@/api/trpc.ts'
import { ordersPath } from '@/paths.ts'

export type Sales = Outputs['dashboard']['sales']
export type Figures = Sales['byCurrency'][number]
export type Measure = 'sales' | 'orders'

/** The part of the sales that is in one currency. */
export interface CurrencySales extends Omit<Sales, 'byCurrency'> {
  total: Figures
  colourOf: (channel: string) => string
  /** The list of exactly the orders behind a figure. */
  listOf: (part: { day?: string; channel?: string }) => string
}

const SOLD = ORDER_STATUSES.filter((status) => status !== 'CANCELLED')
const COLOURS = ['indigo.5', 'teal.5', 'orange.4', 'grape.4', 'cyan.4', 'pink.4', 'lime.6', 'yellow.5']

export function salesIn(total: Figures, { days, byDay, byChannel, byDayAndChannel }: Sales): CurrencySales {
  const { currency } = total
  const inCurrency = (row: Figures): boolean => row.currency === currency
  // Ranked over all currencies, so that a channel has one colour in each of them.
  const channels = [...new Set(byChannel.map(({ channel }) => channel))]
  return {
    total,
    days,
    byDay: byDay.filter(inCurrency),
    byChannel: byChannel.filter(inCurrency),
    byDayAndChannel: byDayAndChannel.filter(inCurrency),
    colourOf: (channel) => COLOURS[channels.indexOf(channel)] ?? 'gray.5',
    listOf: ({ day, channel }) => {
      const span = day ? days.filter((each) => each.day === day) : days
      return ordersPath({
        status: SOLD,
        currency,
        channel,
        startDate: span[0]?.startDate,
        endDate: span.at(-1)?.endDate,
      })
    },
  }
}

/** A float, and so only for drawing. */
export function sizeOf({ amount, orders }: Figures, measure: Measure): number {
  return measure === 'sales' ? Number(amount) : orders
}

/** A calendar day as a time in the browser's zone, for formatting. */
export function noonOf(day: string): Date {
  return new Date(`${day}T12:00`)
}
