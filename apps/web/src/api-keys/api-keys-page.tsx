'use client'

import { Code } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { KeyRound } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Client, useTRPC } from '@/api/trpc.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { getClientPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { RequirePermission } from '@/session/require-permission.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { TextLink, Time, TruncatedText } from '@/ui/values.tsx'
import { ActorName } from '@/users/actor-name.tsx'
import { ClientStateBadge, RateLimit, Scopes } from './client-fields.tsx'
import { NewKeyButton } from './new-key.tsx'

export function ApiKeysPage(): ReactNode {
  const t = useTranslations()
  const can = useCan()
  return (
    <>
      <PageHeader title={t('nav.apiKeys')} subtitle={t('apiKeys.subtitle')}>
        {can('owner') && <NewKeyButton />}
      </PageHeader>
      <Panel flush>
        <RequirePermission permission="owner">
          <ApiKeyTable />
        </RequirePermission>
      </Panel>
    </>
  )
}

function ApiKeyTable(): ReactNode {
  const t = useTranslations('apiKeys')
  const query = useQuery(useTRPC().clients.list.queryOptions())
  const columns: Column<Client>[] = [
    {
      header: t('name'),
      cell: ({ id, name }) => (
        <TextLink href={getClientPath(id)}>
          <TruncatedText>{name}</TruncatedText>
        </TextLink>
      ),
    },
    { header: t('key'), cell: ({ keyHint }) => <Code style={{ whiteSpace: 'nowrap' }}>{keyHint}…</Code> },
    { header: t('scopes'), visibleFrom: 'md', cell: ({ scopes }) => <Scopes scopes={scopes} /> },
    {
      header: t('channel'),
      visibleFrom: 'xs',
      cell: ({ channel }) => <TruncatedText>{channel ?? t('allChannels')}</TruncatedText>,
    },
    {
      header: t('rateLimit'),
      visibleFrom: 'xs',
      cell: ({ rateLimit }) => <RateLimit rateLimit={rateLimit} />,
    },
    { header: t('createdBy'), visibleFrom: 'md', cell: ({ createdBy }) => <ActorName actor={createdBy} /> },
    { header: t('createdAt'), visibleFrom: 'lg', cell: ({ createdAt }) => <Time value={createdAt} /> },
    { header: t('status'), cell: ({ state }) => <ClientStateBadge state={state} /> },
  ]

  return (
    <QueryBoundary query={query}>
      {(clients) =>
        clients.length === 0 ? (
          <EmptyState icon={KeyRound} title={t('emptyTitle')} description={t('emptyDescription')} />
        ) : (
          <DataTable
            rows={clients}
            columns={columns}
            getRowKey={({ id }) => id}
            getRowHref={({ id }) => getClientPath(id)}
          />
        )
      }
    </QueryBoundary>
  )
}
