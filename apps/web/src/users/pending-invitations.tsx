import { Button, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Outputs, useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { useStep } from '@/api/use-step.ts'
import { IN_ROW } from '@/forms/dialog.tsx'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Clipped, Time } from '@/ui/values.tsx'

export function PendingInvitations(): ReactNode {
  const t = useTranslations()
  const query = useQuery(useTRPC().invitations.list.queryOptions())
  const columns: Column<Outputs['invitations']['list'][number]>[] = [
    {
      header: t('invitations.for'),
      cell: ({ email }) => <Clipped>{email ?? t('invitations.anyone')}</Clipped>,
    },
    { header: t('users.role'), cell: ({ role }) => t(`account.roles.${role}`) },
    { header: t('invitations.expires'), from: 'xs', cell: ({ expiresAt }) => <Time value={expiresAt} /> },
  ]
  return (
    <Panel title={t('invitations.pending')} flush>
      <Loaded query={query}>
        {(invitations) =>
          invitations.length === 0 ? (
            <Text c="dimmed" px="sm" pb="sm">
              {t('invitations.none')}
            </Text>
          ) : (
            <DataTable
              rows={invitations}
              columns={columns}
              keyOf={({ id }) => id}
              actionsOf={({ id }) => <Withdraw id={id} />}
            />
          )
        }
      </Loaded>
    </Panel>
  )
}

function Withdraw({ id }: { id: string }): ReactNode {
  const t = useTranslations('invitations')
  const api = useTRPCClient()
  const withdraw = useStep(() => api.invitations.withdraw.mutate({ id }), t('withdrawn'))
  return (
    <Button {...IN_ROW} {...withdraw}>
      {t('withdraw')}
    </Button>
  )
}
