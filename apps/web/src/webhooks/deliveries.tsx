import { Anchor, Group, Select } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import {
  DELIVERY_STATUSES,
  DELIVERY_TYPES,
  type WebhookDelivery,
  type WebhookEndpoint,
} from '@waybill/api/schemas'
import { Send } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { Dialog } from '@/forms/dialog.tsx'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { SearchField } from '@/lists/search-field.tsx'
import { KEEP_PREVIOUS_DATA, useListState } from '@/lists/use-list-state.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Panel } from '@/ui/panel.tsx'
import { EmptyValue, Quantity, Time } from '@/ui/values.tsx'
import { Delivery } from './delivery.tsx'
import { ResendAllButton } from './resend-all-button.tsx'
import { AttemptResult, DeliveryStatus } from './statuses.tsx'

const QUERY_PARAMS = {
  status: parseAsStringLiteral(DELIVERY_STATUSES),
  type: parseAsStringLiteral(DELIVERY_TYPES),
  delivery: parseAsString,
}

export function Deliveries({ endpoint }: { endpoint: WebhookEndpoint }): ReactNode {
  const t = useTranslations('webhooks')
  const list = useListState('-createdAt')
  const [{ status, type, delivery }, setView] = useQueryStates(QUERY_PARAMS)
  const filters = { endpointId: endpoint.id, status: status ?? undefined, type: type ?? undefined }
  const query = useQuery(
    useTRPC().webhookDeliveries.list.queryOptions({ ...list.input, ...filters }, KEEP_PREVIOUS_DATA),
  )

  function setFilters(changes: Parameters<typeof setView>[0]): void {
    void setView(changes)
    list.setPage(1)
  }

  const columns: Column<WebhookDelivery>[] = [
    {
      header: t('event'),
      cell: (row) => (
        <Anchor component="button" inherit fw={500} onClick={() => void setView({ delivery: row.id })}>
          {row.type}
        </Anchor>
      ),
    },
    { header: t('status'), cell: (row) => <DeliveryStatus status={row.status} attempts={row.attempts} /> },
    {
      header: t('lastResult'),
      visibleFrom: 'md',
      cell: ({ attempts }) => {
        const last = attempts.at(-1)
        return last ? <AttemptResult attempt={last} /> : <EmptyValue />
      },
    },
    {
      header: t('attempts'),
      visibleFrom: 'xs',
      alignRight: true,
      cell: ({ attempts }) => <Quantity value={attempts.length} />,
    },
    { header: t('time'), sort: '-createdAt', cell: ({ createdAt }) => <Time value={createdAt} /> },
  ]

  return (
    <Panel
      title={t('deliveries')}
      aside={endpoint.enabled && <ResendAllButton endpointId={endpoint.id} />}
      flush
    >
      <Group gap="xs" px="sm" pb="sm">
        <SearchField list={list} label={t('search')} />
        <Select
          aria-label={t('status')}
          placeholder={t('anyStatus')}
          w={180}
          data={DELIVERY_STATUSES.map((value) => ({
            value,
            label: t(value === 'PENDING' ? 'pendingOrRetrying' : `statuses.${value}`),
          }))}
          clearable
          value={status}
          onChange={(value) => setFilters({ status: value })}
        />
        <Select
          aria-label={t('event')}
          placeholder={t('anyEvent')}
          w={180}
          data={DELIVERY_TYPES}
          clearable
          value={type}
          onChange={(value) => setFilters({ type: value })}
        />
      </Group>
      <PagedTable
        list={list}
        query={query}
        columns={columns}
        getRowKey={({ id }) => id}
        clearFilters={status || type ? () => setFilters({ status: null, type: null }) : undefined}
        empty={
          <EmptyState icon={Send} title={t('noDeliveries')} description={t('noDeliveriesDescription')} />
        }
      />
      <Dialog
        wide
        title={t('delivery')}
        opened={delivery !== null}
        close={() => void setView({ delivery: null })}
      >
        {delivery && <Delivery id={delivery} endpointEnabled={endpoint.enabled} />}
      </Dialog>
    </Panel>
  )
}
