import { Button, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Outputs, useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { useButtonMutation } from '@/api/use-button-mutation.ts'
import { INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { Time, TruncatedText } from '@/ui/values.tsx'
import { ActorName } from './actor-name.tsx'

export function PendingInvitations(): ReactNode {
  const t = useTranslations()
  const query = useQuery(useTRPC().invitations.list.queryOptions())
  const columns: Column<Outputs['invitations']['list'][number]>[] = [
    {
      header: t('invitations.for'),
      cell: ({ email }) => <TruncatedText>{email ?? t('invitations.anyone')}</TruncatedText>,
    },
    { header: t('users.role'), cell: ({ role }) => t(`account.roles.${role}`) },
    {
      header: t('users.createdBy'),
      visibleFrom: 'md',
      cell: ({ createdBy }) => <ActorName actor={createdBy} />,
    },
    {
      header: t('invitations.expires'),
      visibleFrom: 'xs',
      cell: ({ expiresAt }) => <Time value={expiresAt} />,
    },
  ]
  return (
    <Panel title={t('invitations.pending')} flush>
      <QueryBoundary query={query}>
        {(invitations) =>
          invitations.length === 0 ? (
            <Text c="dimmed" px="sm" pb="sm">
              {t('invitations.none')}
            </Text>
          ) : (
            <DataTable
              rows={invitations}
              columns={columns}
              getRowKey={({ id }) => id}
              renderActions={({ id }) => <RevokeButton id={id} />}
            />
          )
        }
      </QueryBoundary>
    </Panel>
  )
}

function RevokeButton({ id }: { id: string }): ReactNode {
  const t = useTranslations('invitations')
  const api = useTRPCClient()
  const revoke = useButtonMutation(() => api.invitations.withdraw.mutate({ id }), t('revoked'))
  return (
    <Button {...INLINE_BUTTON_PROPS} {...revoke}>
      {t('revoke')}
    </Button>
  )
}
