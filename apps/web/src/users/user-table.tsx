import { Group } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { User } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { useCaller } from '@/session/caller.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { Time, TruncatedText } from '@/ui/values.tsx'
import { UserActions } from './user-actions.tsx'

export function UserTable(): ReactNode {
  const t = useTranslations()
  const caller = useCaller()
  const query = useQuery(useTRPC().users.list.queryOptions())
  const columns: Column<User>[] = [
    {
      header: t('users.name'),
      cell: ({ id, name }) => (
        <Group gap="0 8px">
          <TruncatedText>{name}</TruncatedText>
          {id === caller.id && <StatusBadge tone="neutral">{t('users.you')}</StatusBadge>}
        </Group>
      ),
    },
    {
      header: t('signIn.email'),
      visibleFrom: 'xs',
      cell: ({ email }) => <TruncatedText>{email}</TruncatedText>,
    },
    {
      header: t('users.role'),
      cell: ({ role }) => <TruncatedText>{t(`account.roles.${role}`)}</TruncatedText>,
    },
    { header: t('users.joined'), visibleFrom: 'md', cell: ({ createdAt }) => <Time value={createdAt} /> },
  ]
  return (
    <Panel title={t('users.members')} flush>
      <QueryBoundary query={query}>
        {(users) => (
          <DataTable
            rows={users}
            columns={columns}
            getRowKey={({ id }) => id}
            renderActions={(member) => <UserActions member={member} />}
          />
        )}
      </QueryBoundary>
    </Panel>
  )
}
