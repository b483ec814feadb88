import { Group, Progress, Stack } from '@mantine/core'
import { useFormatter, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { Money, Quantity, TextLink } from '@/ui/values.tsx'
import { type CurrencySales, type Figures, type Measure, noonOf, sizeOf } from './sales.ts'

function useFigureColumns({ listOf }: CurrencySales): Column<Figures & { day?: string; channel?: string }>[] {
  const t = useTranslations('dashboard')
  return [
    {
      header: t('orders'),
      right: true,
      cell: (row) => (
        <TextLink href={listOf(row)}>
          <Quantity value={row.orders} />
        </TextLink>
      ),
    },
    {
      header: t('sales'),
      right: true,
      cell: ({ amount, currency }) => <Money amount={amount} currency={currency} />,
    },
  ]
}

export function ChannelTable({ sales, measure }: { sales: CurrencySales; measure: Measure }): ReactNode {
  const t = useTranslations('orders.fields')
  const largest = Math.max(...sales.byChannel.map((row) => sizeOf(row, measure))) || 1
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
            color={sales.colourOf(row.channel)}
            value={Math.max(2, (100 * sizeOf(row, measure)) / largest)}
          />
        </Stack>
      ),
    },
    ...useFigureColumns(sales),
  ]
  return (
    <DataTable
      rows={sales.byChannel}
      columns={columns}
      keyOf={({ channel }) => channel}
      hrefOf={sales.listOf}
    />
  )
}

/** The chart's figures, for the keyboard and for screen readers. */
export function DayTable({ sales }: { sales: CurrencySales }): ReactNode {
  const t = useTranslations('dashboard')
  const format = useFormatter()
  const columns: Column<CurrencySales['byDay'][number]>[] = [
    { header: t('day'), cell: ({ day }) => format.dateTime(noonOf(day), { dateStyle: 'medium' }) },
    {
      header: t('byChannel'),
      cell: ({ day }) => (
        <Group gap="2px 12px">
          {sales.byDayAndChannel
            .filter((part) => part.day === day)
            .map((part) => (
              <TextLink key={part.channel} href={sales.listOf(part)}>
                {part.channel} <Quantity value={part.orders} />
              </TextLink>
            ))}
        </Group>
      ),
    },
    ...useFigureColumns(sales),
  ]
  return (
    <DataTable
      rows={sales.byDay.toReversed()}
      columns={columns}
      keyOf={({ day }) => day}
      hrefOf={sales.listOf}
    />
  )
}
