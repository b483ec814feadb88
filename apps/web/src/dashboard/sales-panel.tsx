import { Box, Button, Flex, Group, SegmentedControl, Stack, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { ChartColumn } from 'lucide-react'
import { useTimeZone, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { KEEP_PREVIOUS_DATA } from '@/lists/use-list-state.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { Money, Quantity, TextLink } from '@/ui/values.tsx'
import { DayChart } from './day-chart.tsx'
import { PeriodPicker } from './period-picker.tsx'
import { ChannelTable, DayTable } from './sales-tables.tsx'
import { filterSalesByCurrency, type Sales } from './sales.ts'
import { useSalesView, VIEWS } from './use-sales-view.ts'

export function SalesPanel(): ReactNode {
  const t = useTranslations('dashboard')
  const timeZone = useTimeZone()
  const [{ days, lastDay }] = useSalesView()
  const query = useQuery(
    useTRPC().dashboard.sales.queryOptions(
      { days, lastDay: lastDay ?? undefined, timeZone },
      KEEP_PREVIOUS_DATA,
    ),
  )
  return (
    <Panel title={t('title')} aside={<PeriodPicker visibleDays={query.data?.days} />}>
      <QueryBoundary query={query}>{(all) => <SalesSummary all={all} />}</QueryBoundary>
    </Panel>
  )
}

function SalesSummary({ all }: { all: Sales }): ReactNode {
  const t = useTranslations()
  const [{ currency, view, lastDay }, set] = useSalesView()
  const total = all.byCurrency.find((each) => each.currency === currency) ?? all.byCurrency[0]
  if (!total) {
    return (
      <EmptyState
        icon={ChartColumn}
        title={t('dashboard.noSales')}
        description={t('dashboard.noSalesDescription')}
      >
        {lastDay && (
          <Button variant="default" onClick={() => void set({ lastDay: null })}>
            {t('dashboard.latest')}
          </Button>
        )}
      </EmptyState>
    )
  }

  const sales = filterSalesByCurrency(total, all)
  return (
    <Stack gap="md" pt={4}>
      <Group justify="space-between" align="flex-end" gap="sm">
        <Group component="dl" gap="xl" m={0}>
          <Total label={t('dashboard.sales')} href={sales.getOrdersPath({})}>
            <Money amount={total.amount} currency={total.currency} />
          </Total>
          <Total label={t('dashboard.orders')} href={sales.getOrdersPath({})}>
            <Quantity value={total.orders} />
          </Total>
        </Group>
        <Group gap="xs" maw="100%">
          {all.byCurrency.length > 1 && (
            <SegmentedControl
              size="xs"
              aria-label={t('orders.fields.currency')}
              style={{ overflowX: 'auto' }}
              data={all.byCurrency.map((each) => each.currency)}
              value={total.currency}
              onChange={(value) => void set({ currency: value })}
            />
          )}
          <SegmentedControl
            size="xs"
            aria-label={t('dashboard.view')}
            data={VIEWS.map((value) => ({ value, label: t(`dashboard.${value}`) }))}
            value={view}
            onChange={(value) => void set({ view: value })}
          />
        </Group>
      </Group>
      <Flex gap="lg" direction={{ base: 'column', lg: 'row' }}>
        <Box component="section" aria-label={t('dashboard.byDay')} flex={{ lg: 1 }} miw={0}>
          {view === 'table' ? <DayTable sales={sales} /> : <DayChart sales={sales} metric={view} />}
        </Box>
        <Box component="section" aria-label={t('dashboard.byChannel')} w={{ lg: 340 }}>
          <ChannelTable sales={sales} metric={view === 'orders' ? view : 'sales'} />
          <Text size="xs" c="dimmed" mt="xs">
            {t('dashboard.excludesCancelled')}
          </Text>
        </Box>
      </Flex>
    </Stack>
  )
}

function Total({ label, href, children }: { label: string; href: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <Text component="dt" size="xs" c="dimmed">
        {label}
      </Text>
      <Text component="dd" fz={22} style={{ '--mantine-color-anchor': 'var(--mantine-color-text)' }}>
        <TextLink href={href}>{children}</TextLink>
      </Text>
    </div>
  )
}
