import { BarChart } from '@mantine/charts'
import { Card, Text } from '@mantine/core'
import { useFormatter, useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import type { Outputs } from '@/api/trpc.ts'
import { getRequestLogPath } from '@/paths.ts'
import { DescriptionList } from '@/ui/description-list.tsx'
import { Quantity } from '@/ui/values.tsx'

type Day = Outputs['clients']['usage']['days'][number]

export function UsageChart({ client, days }: { client: string; days: Day[] }): ReactNode {
  const t = useTranslations('apiKeys.usage')
  const format = useFormatter()
  const router = useRouter()
  return (
    <BarChart
      role="img"
      aria-label={t('chart')}
      accessibilityLayer={false}
      h={230}
      withLegend
      legendProps={{ verticalAlign: 'bottom' }}
      type="stacked"
      data={days.map(({ day, requests, failures }) => ({ day, successes: requests - failures, failures }))}
      dataKey="day"
      series={[
        { name: 'successes', label: t('successes'), color: 'indigo.5' },
        { name: 'failures', label: t('failures'), color: 'red.5' },
      ]}
      barChartProps={{ margin: { top: 8, right: 4 } }}
      tickLine="none"
      strokeDasharray="0"
      gridColor="var(--border-subtle)"
      valueFormatter={(value) => format.number(value, { notation: 'compact' })}
      yAxisProps={{ allowDecimals: false, width: 44 }}
      xAxisProps={{
        minTickGap: 24,
        tickFormatter: (day: string) =>
          format.dateTime(new Date(day), { month: 'short', day: 'numeric', timeZone: 'UTC' }),
      }}
      tooltipProps={{ content: ({ label }) => <DayTooltip calls={days.find(({ day }) => day === label)} /> }}
      barProps={({ name }) => ({
        cursor: 'pointer',
        onClick: ({ payload }) =>
          router.push(getRequestLogPath({ client, day: (payload as Day).day, failed: name === 'failures' })),
      })}
    />
  )
}

function DayTooltip({ calls }: { calls: Day | undefined }): ReactNode {
  const t = useTranslations('apiKeys.usage')
  const format = useFormatter()
  if (!calls?.requests) return null
  return (
    <Card shadow="md" p="sm" miw={190}>
      <Text fw={600} mb={6}>
        {format.dateTime(new Date(calls.day), { dateStyle: 'medium', timeZone: 'UTC' })} (UTC)
      </Text>
      <DescriptionList
        items={(['requests', 'failures', 'limited'] as const).map((name) => ({
          label: t(name),
          value: <Quantity value={calls[name]} />,
        }))}
      />
    </Card>
  )
}
