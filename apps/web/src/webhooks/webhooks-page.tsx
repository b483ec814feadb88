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
import { KEEP_ROWS, useList } from '@/lists/use-list.ts'
import { useCan } from '@/session/caller.tsx'
import { Requires } from '@/session/requires.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Clipped, TextLink, Time } from '@/ui/values.tsx'
import { EndpointForm } from './endpoint-form.tsx'
import { endpointPath } from './endpoint-path.ts'
import { EventList } from './event-list.tsx'
import { EndpointState } from './states.tsx'

export function WebhooksPage(): ReactNode {
  const t = useTranslations()
  const can = useCan()
  return (
    <>
      <PageHeader title={t('nav.webhooks')} lead={t('webhooks.lead')}>
        {can('owner') && (
          <DialogButton wide variant="filled" label={t('webhooks.new')} leftSection={<Plus size={15} />}>
            {(close) => <EndpointForm close={close} />}
          </DialogButton>
        )}
      </PageHeader>
      <Panel flush>
        <Requires right="owner">
          <Endpoints />
        </Requires>
      </Panel>
    </>
  )
}

function Endpoints(): ReactNode {
  const t = useTranslations('webhooks')
  const list = useList('-createdAt')
  const query = useQuery(useTRPC().webhookEndpoints.list.queryOptions(list.input, KEEP_ROWS))
  const columns: Column<WebhookEndpoint>[] = [
    {
      header: t('url'),
      cell: ({ id, url }) => (
        <Box maw={420} style={{ whiteSpace: 'normal', overflowWrap: 'anywhere' }}>
          <TextLink href={endpointPath(id)}>{url}</TextLink>
        </Box>
      ),
    },
    {
      header: t('client'),
      from: 'xs',
      cell: ({ clientName }) => <Clipped>{clientName ?? t('own')}</Clipped>,
    },
    { header: t('events'), from: 'md', cell: ({ events }) => <EventList events={events} /> },
    {
      header: t('createdAt'),
      from: 'lg',
      sort: '-createdAt',
      cell: ({ createdAt }) => <Time value={createdAt} />,
    },
    { header: t('status'), cell: (endpoint) => <EndpointState endpoint={endpoint} /> },
  ]
  return (
    <PagedTable
      list={list}
      query={query}
      columns={columns}
      keyOf={({ id }) => id}
      hrefOf={({ id }) => endpointPath(id)}
      empty={<EmptyState icon={Webhook} title={t('none')} advice={t('noneAdvice')} />}
    />
  )
}
