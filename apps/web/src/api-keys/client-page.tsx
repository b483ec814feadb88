'use client'

import { Box, Code } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { type Client, useTRPC } from '@/api/trpc.ts'
import { useCan } from '@/session/caller.tsx'
import { Requires } from '@/session/requires.tsx'
import { Columns } from '@/ui/columns.tsx'
import { Facts } from '@/ui/facts.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Time } from '@/ui/values.tsx'
import { ClientActions } from './client-actions.tsx'
import { ClientState, RateLimit, Scopes } from './client-values.tsx'
import { Usage } from './usage.tsx'

export function ClientPage(): ReactNode {
  const t = useTranslations()
  const id = useSearchParams().get('id') ?? ''
  const query = useQuery(useTRPC().clients.get.queryOptions({ id }, { enabled: useCan()('owner') }))
  const { data: client } = query
  return (
    <>
      <PageHeader
        title={client?.name ?? t('apiKeys.one')}
        lead={client && <Code style={{ userSelect: 'all' }}>{client.id}</Code>}
        parent={{ label: t('nav.apiKeys'), href: '/api-keys' }}
        badge={client && <ClientState state={client.state} />}
      >
        {client && client.state !== 'revoked' && <ClientActions client={client} />}
      </PageHeader>
      <Requires right="owner">
        <Loaded query={query}>
          {(client) => (
            <Columns side={<Particulars client={client} />}>
              <Usage clientId={id} />
            </Columns>
          )}
        </Loaded>
      </Requires>
    </>
  )
}

function Particulars({ client }: { client: Client }): ReactNode {
  const t = useTranslations('apiKeys')
  const { allowIps, publicKey, previousKeyEndsAt, expiresAt, revokedAt } = client
  return (
    <>
      <Panel title={t('key')}>
        <Facts
          facts={[
            { label: t('keyHint'), value: <Code>{client.keyHint}…</Code> },
            {
              label: t('previousKeyEndsAt'),
              value: client.state === 'active' && previousKeyEndsAt && <Time value={previousKeyEndsAt} />,
            },
            { label: t('createdAt'), value: <Time value={client.createdAt} /> },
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
        <Facts
          facts={[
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
