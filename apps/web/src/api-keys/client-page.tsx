'use client'

import { Box, Code } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { type Client, useTRPC } from '@/api/trpc.ts'
import { useCan } from '@/session/caller.tsx'
import { RequirePermission } from '@/session/require-permission.tsx'
import { DescriptionList } from '@/ui/description-list.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { TwoColumnLayout } from '@/ui/two-column-layout.tsx'
import { Time } from '@/ui/values.tsx'
import { ActorName } from '@/users/actor-name.tsx'
import { ClientActions } from './client-actions.tsx'
import { ClientStateBadge, RateLimit, Scopes } from './client-fields.tsx'
import { Usage } from './usage.tsx'

export function ClientPage(): ReactNode {
  const t = useTranslations()
  const id = useSearchParams().get('id') ?? ''
  const query = useQuery(useTRPC().clients.get.queryOptions({ id }, { enabled: useCan()('owner') }))
  const { data: client } = query
  return (
    <>
      <PageHeader
        title={client?.name ?? t('apiKeys.fallbackTitle')}
        subtitle={client && <Code style={{ userSelect: 'all' }}>{client.id}</Code>}
        parent={{ label: t('nav.apiKeys'), href: '/api-keys' }}
        badge={client && <ClientStateBadge state={client.state} />}
      >
        {client && client.state !== 'revoked' && <ClientActions client={client} />}
      </PageHeader>
      <RequirePermission permission="owner">
        <QueryBoundary query={query}>
          {(client) => (
            <TwoColumnLayout sidebar={<ClientDetails client={client} />}>
              <Usage clientId={id} />
            </TwoColumnLayout>
          )}
        </QueryBoundary>
      </RequirePermission>
    </>
  )
}

function ClientDetails({ client }: { client: Client }): ReactNode {
  const t = useTranslations('apiKeys')
  const { allowIps, publicKey, previousKeyEndsAt, expiresAt, revokedAt } = client
  return (
    <>
      <Panel title={t('key')}>
        <DescriptionList
          items={[
            { label: t('keyHint'), value: <Code>{client.keyHint}…</Code> },
            {
              label: t('previousKeyEndsAt'),
              value: client.state === 'active' && previousKeyEndsAt && <Time value={previousKeyEndsAt} />,
            },
            { label: t('createdAt'), value: <Time value={client.createdAt} /> },
            { label: t('createdBy'), value: <ActorName actor={client.createdBy} /> },
            { label: t('rotatedBy'), value: client.rotatedBy && <ActorName actor={client.rotatedBy} /> },
            {
              label: t('expiresAt'),
              value: expiresAt ? <Time value={expiresAt} /> : !revokedAt && t('never'),
            },
            { label: t('revoked'), value: revokedAt && <Time value={revokedAt} /> },
          ]}
        />
      </Panel>
      <Panel title={t('scopes')}>
        <Box fz="sm">
          <Scopes scopes={client.scopes} />
        </Box>
      </Panel>
      <Panel title={t('settings')}>
        <DescriptionList
          items={[
            { label: t('channel'), value: client.channel ?? t('allChannels') },
            { label: t('rateLimit'), value: <RateLimit rateLimit={client.rateLimit} /> },
            {
              label: t('allowIps'),
              value: <span style={{ whiteSpace: 'pre-line' }}>{allowIps.join('\n') || t('anyAddress')}</span>,
            },
            { label: t('requireSignature'), value: t(client.requireSignature ? 'yes' : 'no') },
            {
              label: t('publicKey'),
              value: publicKey
                ? [publicKey.kty, publicKey.crv, publicKey.kid].filter(Boolean).join(' · ')
                : t('noKey'),
            },
            { label: t('envelope'), value: t(client.envelope ? 'yes' : 'no') },
          ]}
        />
      </Panel>
    </>
  )
}
