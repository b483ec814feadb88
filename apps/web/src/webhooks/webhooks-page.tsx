'use client'

import { Box } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { WebhookEndpoint } from '@waybill/api/schemas'
import { Plus, Webhook } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { DialogButton } from '@/forms/dialog.tsx'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { KEEP_PREVIOUS_DATA, useListState } from '@/lists/use-list-state.ts'
import { useCan } from '@/session/caller.tsx'
import { RequirePermission } from '@/session/require-permission.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { TextLink, Time, TruncatedText } from '@/ui/values.tsx'
import { ActorName } from '@/users/actor-name.tsx'
import { EndpointForm } from './endpoint-form.tsx'
import { getEndpointPath } from './endpoint-path.ts'
import { EventList } from './event-list.tsx'
import { EndpointStatus } from './statuses.tsx'

export function WebhooksPage(): ReactNode {
  const t = useTranslations()
  const can = useCan()
  return (
    <>
      <PageHeader title={t('nav.webhooks')} subtitle={t('webhooks.subtitle')}>
        {can('owner') && (
          <DialogButton wide variant="filled" label={t('webhooks.new')} leftSection={<Plus size={15} />}>
            {(close) => <EndpointForm close={close} />}
          </DialogButton>
        )}
      </PageHeader>
      <Panel flush>
        <RequirePermission permission="owner">
          <Endpoints />
        </RequirePermission>
      </Panel>
    </>
  )
}

function Endpoints(): ReactNode {
  const t = useTranslations('webhooks')
  const list = useListState('-createdAt')
  const query = useQuery(useTRPC().webhookEndpoints.list.queryOptions(list.input, KEEP_PREVIOUS_DATA))
  const columns: Column<WebhookEndpoint>[] = [
    {
      header: t('url'),
      cell: ({ id, url }) => (
        <Box maw={420} style={{ whiteSpace: 'normal', overflowWrap: 'anywhere' }}>
          <TextLink href={getEndpointPath(id)}>{url}</TextLink>
        </Box>
      ),
    },
    {
      header: t('client'),
      visibleFrom: 'xs',
      cell: ({ clientName }) => <TruncatedText>{clientName ?? t('noClient')}</TruncatedText>,
    },
    { header: t('events'), visibleFrom: 'md', cell: ({ events }) => <EventList events={events} /> },
    { header: t('createdBy'), visibleFrom: 'md', cell: ({ createdBy }) => <ActorName actor={createdBy} /> },
    {
      header: t('createdAt'),
      visibleFrom: 'lg',
      sort: '-createdAt',
      cell: ({ createdAt }) => <Time value={createdAt} />,
    },
    { header: t('status'), cell: (endpoint) => <EndpointStatus endpoint={endpoint} /> },
  ]
  return (
    <PagedTable
      list={list}
      query={query}
      columns={columns}
      getRowKey={({ id }) => id}
      getRowHref={({ id }) => getEndpointPath(id)}
      empty={<EmptyState icon={Webhook} title={t('emptyTitle')} description={t('emptyDescription')} />}
    />
  )
}
