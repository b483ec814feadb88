'use client'

import { Alert } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { WebhookEndpoint } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { useParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { RequirePermission } from '@/session/require-permission.tsx'
import { DescriptionList } from '@/ui/description-list.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { TwoColumnLayout } from '@/ui/two-column-layout.tsx'
import { Time } from '@/ui/values.tsx'
import { ActorName } from '@/users/actor-name.tsx'
import { Deliveries } from './deliveries.tsx'
import { EndpointActions } from './endpoint-actions.tsx'
import { EventList } from './event-list.tsx'
import { EndpointStatus } from './statuses.tsx'

export function EndpointPage(): ReactNode {
  return (
    <RequirePermission permission="owner">
      <Endpoint />
    </RequirePermission>
  )
}

function Endpoint(): ReactNode {
  const t = useTranslations()
  const { id } = useParams<{ id: string }>()
  const query = useQuery(useTRPC().webhookEndpoints.get.queryOptions({ id }))
  return (
    <QueryBoundary query={query}>
      {(endpoint) => (
        <>
          <PageHeader
            title={new URL(endpoint.url).host}
            parent={{ label: t('nav.webhooks'), href: '/webhooks' }}
            badge={<EndpointStatus endpoint={endpoint} />}
            subtitle={endpoint.url}
          >
            <EndpointActions endpoint={endpoint} />
          </PageHeader>
          {endpoint.disabledReason && (
            <Alert color="orange" mb="md">
              {t(`webhooks.reasons.${endpoint.disabledReason}`)}
            </Alert>
          )}
          {endpoint.enabled && endpoint.pausedUntil && <PauseNotice until={endpoint.pausedUntil} />}
          <TwoColumnLayout sidebar={<EndpointDetails endpoint={endpoint} />}>
            <Deliveries endpoint={endpoint} />
          </TwoColumnLayout>
        </>
      )}
    </QueryBoundary>
  )
}

function PauseNotice({ until }: { until: string }): ReactNode {
  const t = useTranslations('webhooks')
  return (
    <Alert color="orange" mb="md">
      {t.rich('paused', { time: () => <Time value={until} /> })}
    </Alert>
  )
}

function EndpointDetails({ endpoint }: { endpoint: WebhookEndpoint }): ReactNode {
  const t = useTranslations('webhooks')
  const {
    clientName,
    scopes,
    events,
    failingSince,
    previousSecretEndsAt,
    createdAt,
    createdBy,
    urlChangedBy,
  } = endpoint
  return (
    <>
      <Panel title={t('details')}>
        <DescriptionList
          items={[
            { label: t('client'), value: clientName ?? t('noClient') },
            { label: t('personalData'), value: t(scopes.includes('pii:read') ? 'unmasked' : 'masked') },
            { label: t('failingSince'), value: failingSince && <Time value={failingSince} /> },
            {
              label: t('oldSecretExpires'),
              value: previousSecretEndsAt && <Time value={previousSecretEndsAt} />,
            },
            { label: t('createdAt'), value: <Time value={createdAt} /> },
            { label: t('createdBy'), value: <ActorName actor={createdBy} /> },
            { label: t('urlChangedBy'), value: urlChangedBy && <ActorName actor={urlChangedBy} /> },
          ]}
        />
      </Panel>
      <Panel title={t('events')}>
        <EventList events={events} />
      </Panel>
    </>
  )
}
