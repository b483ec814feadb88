'use client'

import { Code, Group } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { KeyRound } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Outputs, useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { ConfirmForm } from '@/forms/confirm-form.tsx'
import { DialogButton, IN_ROW } from '@/forms/dialog.tsx'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { useCan } from '@/session/caller.tsx'
import { Requires } from '@/session/requires.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { Clipped, Time } from '@/ui/values.tsx'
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
  const api = useTRPCClient()
  const query = useQuery(useTRPC().clients.list.queryOptions())
  const columns: Column<Outputs['clients']['list'][number]>[] = [
    { header: t('name'), cell: ({ name }) => <Clipped>{name}</Clipped> },
    { header: t('key'), cell: ({ keyHint }) => <Code>{keyHint}…</Code> },
    {
      header: t('scopes'),
      from: 'md',
      cell: ({ scopes }) => (
        <Group gap={4} maw={420}>
          {scopes.map((scope) => (scope === '*' ? t('allScopes') : <Code key={scope}>{scope}</Code>))}
        </Group>
      ),
    },
    { header: t('createdAt'), from: 'sm', cell: ({ createdAt }) => <Time value={createdAt} /> },
    {
      header: t('status'),
      cell: ({ revokedAt }) => (
        <StatusBadge tone={revokedAt ? 'neutral' : 'good'}>{t(revokedAt ? 'revoked' : 'active')}</StatusBadge>
      ),
    },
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
            actionsOf={({ id, name, revokedAt }) =>
              !revokedAt && (
                <DialogButton {...IN_ROW} label={t('revoke')} title={t('revokeTitle', { name })}>
                  {(close) => (
                    <ConfirmForm
                      action={t('revoke')}
                      warning={t('revokeWarning')}
                      send={(once) => api.clients.revoke.mutate({ id }, once)}
                      close={close}
                    />
                  )}
                </DialogButton>
              )
            }
          />
        )
      }
    </Loaded>
  )
}
