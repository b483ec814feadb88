'use client'

import { Alert } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { WebhookEndpoint } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { useParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { Requires } from '@/session/requires.tsx'
import { Columns } from '@/ui/columns.tsx'
import { Facts } from '@/ui/facts.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Time } from '@/ui/values.tsx'
import { Deliveries } from './deliveries.tsx'
import { EndpointActions } from './endpoint-actions.tsx'
import { EventList } from './event-list.tsx'
import { EndpointState } from './states.tsx'

export function EndpointPage(): ReactNode {
  return (
    <Requires right="owner">
      <Endpoint />
    </Requires>
  )
}

function Endpoint(): ReactNode {
  const t = useTranslations()
  const { id } = useParams<{ id: string }>()
  const query = useQuery(useTRPC().webhookEndpoints.get.queryOptions({ id }))
  return (
    <Loaded query={query}>
      {(endpoint) => (
        <>
          <PageHeader
            title={new URL(endpoint.url).host}
            parent={{ label: t('nav.webhooks'), href: '/webhooks' }}
            badge={<EndpointState endpoint={endpoint} />}
            lead={endpoint.url}
          >
            <EndpointActions endpoint={endpoint} />
          </PageHeader>
          {endpoint.disabledReason && (
            <Alert color="orange" mb="md">
              {t(`webhooks.reasons.${endpoint.disabledReason}`)}
            </Alert>
          )}
          <Columns side={<Particulars endpoint={endpoint} />}>
            <Deliveries endpoint={endpoint} />
          </Columns>
        </>
      )}
    </Loaded>
  )
}

function Particulars({ endpoint }: { endpoint: WebhookEndpoint }): ReactNode {
  const t = useTranslations('webhooks')
  const { clientName, scopes, events, failingSince, previousSecretEndsAt, createdAt } = endpoint
  return (
    <>
      <Panel title={t('details')}>
        <Facts
          facts={[
            { label: t('client'), value: clientName ?? t('own') },
            { label: t('personalData'), value: t(scopes.includes('pii:read') ? 'unmasked' : 'masked') },
            { label: t('failingSince'), value: failingSince && <Time value={failingSince} /> },
            {
              label: t('oldSecretEnds'),
              value: previousSecretEndsAt && <Time value={previousSecretEndsAt} />,
            },
            { label: t('createdAt'), value: <Time value={createdAt} /> },
          ]}
        />
      </Panel>
      <Panel title={t('events')}>
        <EventList events={events} />
      </Panel>
    </>
  )
}
