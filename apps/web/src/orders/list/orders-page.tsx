'use client'

import { Button, Stack } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { Plus, Printer } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { type Order, useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { ExportButton } from '@/exports/export-button.tsx'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { KEEP_PREVIOUS_DATA, useListState } from '@/lists/use-list-state.ts'
import { useSelection } from '@/lists/use-selection.tsx'
import { getOrderPath, getPickListPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { EmptyValue, Money, Quantity, TextLink, Time, TruncatedText } from '@/ui/values.tsx'
import { BulkBar } from '../bulk/bulk-bar.tsx'
import { OrderStatus } from '../order-status.tsx'
import { PaymentStatus } from '../payments/payment-status.tsx'
import { FilterBar } from './filter-bar.tsx'
import { NoOrders } from './no-orders.tsx'
import { StatusTabs } from './status-tabs.tsx'
import { useOrderFilters } from './use-order-filters.ts'

export function OrdersPage(): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const can = useCan()
  const list = useListState('-placedAt')
  const filters = useOrderFilters()
  const query = useQuery(
    useTRPC().orders.list.queryOptions({ ...list.input, ...filters.input }, KEEP_PREVIOUS_DATA),
  )
  const columns = useColumns()
  const matching = { ...filters.input, q: list.input.q }
  const selection = useSelection({
    name: 'orders',
    filters: matching,
    shown: query.data,
    readPage: (paging) => api.orders.list.query({ ...matching, ...paging, sort: list.input.sort }),
    getRowKey: ({ id }) => id,
    getRowLabel: ({ number }) => t('bulk.select', { number: String(number) }),
  })

  return (
    <>
      <PageHeader title={t('nav.orders')}>
        <ExportButton filters={{ ...matching, kind: 'orders' }} />
        <Button
          variant="default"
          component={Link}
          href={getPickListPath()}
          leftSection={<Printer size={15} />}
        >
          {t('print.pickList')}
        </Button>
        {can('orders:write') && (
          <Button component={Link} href="/orders/new" leftSection={<Plus size={15} />}>
            {t('newOrder.title')}
          </Button>
        )}
      </PageHeader>
      <Stack gap="sm">
        <StatusTabs filters={filters} q={list.input.q} />
        <FilterBar list={list} filters={filters} />
        <Panel flush>
          <PagedTable
            list={list}
            query={query}
            columns={columns}
            getRowKey={({ id }) => id}
            getRowHref={({ id }) => getOrderPath(id)}
            selection={selection}
            clearFilters={filters.clear}
            empty={<NoOrders />}
          />
        </Panel>
        <BulkBar selection={selection} />
      </Stack>
    </>
  )
}

function useColumns(): Column<Order>[] {
  const t = useTranslations('orders.fields')
  const renderOptional = (text: string | null): ReactNode =>
    text ? <TruncatedText>{text}</TruncatedText> : <EmptyValue />
  return [
    {
      header: t('number'),
      sort: '-number',
      cell: ({ id, number }) => <TextLink href={getOrderPath(id)}>#{number}</TextLink>,
    },
    { header: t('status'), sort: 'status', cell: ({ status }) => <OrderStatus status={status} /> },
    {
      header: t('paymentStatus'),
      visibleFrom: 'lg',
      cell: (order) => <PaymentStatus order={order} />,
    },
    {
      header: t('customer'),
      cell: (order) => renderOptional(order.shippingAddress?.name ?? order.email ?? order.customerId),
    },
    { header: t('channel'), sort: 'channel', visibleFrom: 'md', cell: ({ channel }) => channel },
    { header: t('externalId'), visibleFrom: 'lg', cell: ({ externalId }) => renderOptional(externalId) },
    {
      header: t('placedAt'),
      sort: '-placedAt',
      visibleFrom: 'xs',
      cell: ({ placedAt }) => <Time value={placedAt} />,
    },
    {
      header: t('items'),
      alignRight: true,
      visibleFrom: 'md',
      cell: ({ items }) => <Quantity value={items.length} />,
    },
    {
      header: t('totalAmount'),
      sort: '-totalAmount',
      alignRight: true,
      cell: ({ totalAmount, currency }) => <Money amount={totalAmount} currency={currency} />,
    },
  ]
}
