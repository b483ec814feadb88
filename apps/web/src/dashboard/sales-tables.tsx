import { Group, Progress, Stack } from '@mantine/core'
import { useFormatter, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { Money, Quantity, TextLink } from '@/ui/values.tsx'
import { type CurrencySales, getMetricValue, type Metric, type SalesTotals, toLocalNoon } from './sales.ts'

function useTotalsColumns({
  getOrdersPath,
}: CurrencySales): Column<SalesTotals & { day?: string; channel?: string }>[] {
  const t = useTranslations('dashboard')
  return [
    {
      header: t('orders'),
      alignRight: true,
      cell: (row) => (
        <TextLink href={getOrdersPath(row)}>
          <Quantity value={row.orders} />
        </TextLink>
      ),
    },
    {
      header: t('sales'),
      alignRight: true,
      cell: ({ amount, currency }) => <Money amount={amount} currency={currency} />,
    },
  ]
}

export function ChannelTable({ sales, metric }: { sales: CurrencySales; metric: Metric }): ReactNode {
  const t = useTranslations('orders.fields')
  const largest = Math.max(...sales.byChannel.map((row) => getMetricValue(row, metric))) || 1
  const columns: Column<CurrencySales['byChannel'][number]>[] = [
    {
      header: t('channel'),
      cell: (row) => (
        <Stack gap={3} miw={110} style={{ overflowWrap: 'anywhere' }}>
          {row.channel}
          <Progress
            aria-hidden
            size={6}
            bg="none"
            color={sales.getChannelColor(row.channel)}
            value={Math.max(2, (100 * getMetricValue(row, metric)) / largest)}
          />
        </Stack>
      ),
    },
    ...useTotalsColumns(sales),
  ]
  return (
    <DataTable
      rows={sales.byChannel}
      columns={columns}
      getRowKey={({ channel }) => channel}
      getRowHref={sales.getOrdersPath}
    />
  )
}

/** The chart's data as a table, for keyboard and screen reader users. */
export function DayTable({ sales }: { sales: CurrencySales }): ReactNode {
  const t = useTranslations('dashboard')
  const format = useFormatter()
  const columns: Column<CurrencySales['byDay'][number]>[] = [
    { header: t('day'), cell: ({ day }) => format.dateTime(toLocalNoon(day), { dateStyle: 'medium' }) },
    {
      header: t('byChannel'),
      cell: ({ day }) => (
        <Group gap="2px 12px">
          {sales.byDayAndChannel
            .filter((part) => part.day === day)
            .map((part) => (
              <TextLink key={part.channel} href={sales.getOrdersPath(part)}>
                {part.channel} <Quantity value={part.orders} />
              </TextLink>
            ))}
        </Group>
      ),
    },
    ...useTotalsColumns(sales),
  ]
  return (
    <DataTable
      rows={sales.byDay.toReversed()}
      columns={columns}
      getRowKey={({ day }) => day}
      getRowHref={sales.getOrdersPath}
    />
  )
}
