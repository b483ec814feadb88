import { BarChart } from '@mantine/charts'
import { Card, Text } from '@mantine/core'
import { useFormatter, useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { DescriptionList } from '@/ui/description-list.tsx'
import { Money, Quantity } from '@/ui/values.tsx'
import classes from './dashboard.module.css'
import { type CurrencySales, getMetricValue, type Metric, toLocalNoon } from './sales.ts'

interface Props {
  sales: CurrencySales
  metric: Metric
}

export function DayChart({ sales, metric }: Props): ReactNode {
  const t = useTranslations('dashboard')
  const format = useFormatter()
  const router = useRouter()
  const channels = sales.byChannel.map(({ channel }) => channel)
  // Series are named by index, because the chart would read a dot in a channel's name as a path.
  const bars = sales.days.map(({ day }) => ({
    day,
    ...Object.fromEntries(
      sales.byDayAndChannel
        .filter((part) => part.day === day)
        .map((part) => [`c${channels.indexOf(part.channel)}`, getMetricValue(part, metric)]),
    ),
  }))
  const unit =
    metric === 'sales'
      ? ({ style: 'currency', currency: sales.total.currency, currencyDisplay: 'narrowSymbol' } as const)
      : {}

  return (
    <BarChart
      role="img"
      aria-label={t('chart')}
      accessibilityLayer={false}
      className={classes.chart}
      h={260}
      type="stacked"
      data={bars}
      dataKey="day"
      series={channels.map((label, index) => ({
        name: `c${index}`,
        label,
        color: sales.getChannelColor(label),
      }))}
      barChartProps={{ margin: { top: 8, right: 4 } }}
      maxBarWidth={32}
      tickLine="none"
      strokeDasharray="0"
      gridColor="var(--border-subtle)"
      valueFormatter={(value) =>
        format.number(value, { ...unit, notation: 'compact', maximumSignificantDigits: 3 })
      }
      yAxisProps={{ allowDecimals: false, width: 68 }}
      xAxisProps={{
        minTickGap: 24,
        tickFormatter: (day: string) => format.dateTime(toLocalNoon(day), { month: 'short', day: 'numeric' }),
      }}
      tooltipProps={{
        content: ({ label }) => <DayTooltip sales={sales} metric={metric} day={String(label)} />,
      }}
      barProps={({ label: channel }) => ({
        onClick: ({ payload }) =>
          router.push(sales.getOrdersPath({ day: (payload as { day: string }).day, channel })),
      })}
    />
  )
}

function DayTooltip({ sales, metric, day }: Props & { day: string }): ReactNode {
  const format = useFormatter()
  const parts = sales.byDayAndChannel.filter((part) => part.day === day)
  if (parts.length === 0) return null
  return (
    <Card shadow="md" p="sm" miw={190}>
      <Text fw={600} mb={6}>
        {format.dateTime(toLocalNoon(day), { dateStyle: 'medium' })}
      </Text>
      <DescriptionList
        items={parts.map(({ channel, amount, currency, orders }) => ({
          label: channel,
          value:
            metric === 'sales' ? <Money amount={amount} currency={currency} /> : <Quantity value={orders} />,
        }))}
      />
    </Card>
  )
}
