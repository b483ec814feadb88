'use client'

import { Code } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { KeyRound } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Client, useTRPC } from '@/api/trpc.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { clientPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { Requires } from '@/session/requires.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Clipped, TextLink, Time } from '@/ui/values.tsx'
import { ClientState, RateLimit, Scopes } from './client-values.tsx'
import { NewKeyButton } from './new-key.tsx'

export function ApiKeysPage(): ReactNode {
  const t = useTranslations()
  const can = useCan()
  return (
    <>
      <PageHeader title={t('nav.apiKeys')} lead={t('apiKeys.lead')}>
        {can('owner') && <NewKeyButton />}
      </PageHeader>
      <Panel flush>
        <Requires right="owner">
          <Keys />
        </Requires>
      </Panel>
    </>
  )
}

function Keys(): ReactNode {
  const t = useTranslations('apiKeys')
  const query = useQuery(useTRPC().clients.list.queryOptions())
  const columns: Column<Client>[] = [
    {
      header: t('name'),
      cell: ({ id, name }) => (
        <TextLink href={clientPath(id)}>
          <Clipped>{name}</Clipped>
        </TextLink>
      ),
    },
    { header: t('key'), cell: ({ keyHint }) => <Code style={{ whiteSpace: 'nowrap' }}>{keyHint}…</Code> },
    { header: t('scopes'), from: 'md', cell: ({ scopes }) => <Scopes scopes={scopes} /> },
    {
      header: t('channel'),
      from: 'xs',
      cell: ({ channel }) => <Clipped>{channel ?? t('allChannels')}</Clipped>,
    },
    { header: t('rateLimit'), from: 'xs', cell: ({ rateLimit }) => <RateLimit rateLimit={rateLimit} /> },
    { header: t('createdAt'), from: 'lg', cell: ({ createdAt }) => <Time value={createdAt} /> },
    { header: t('status'), cell: ({ state }) => <ClientState state={state} /> },
  ]

  return (
    <Loaded query={query}>
      {(clients) =>
        clients.length === 0 ? (
          <EmptyState icon={KeyRound} title={t('none')} advice={t('noneAdvice')} />
        ) : (
          <DataTable
            rows={clients}
            columns={columns}
            keyOf={({ id }) => id}
            hrefOf={({ id }) => clientPath(id)}
          />
        )
      }
    </Loaded>
  )
}
