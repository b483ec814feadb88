import { Group } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { type User, user } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { ConfirmForm } from '@/forms/confirm-form.tsx'
import { DialogButton, DialogForm, IN_ROW } from '@/forms/dialog.tsx'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { useCaller } from '@/session/caller.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { Panel } from '@/ui/panel.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { Clipped, Time } from '@/ui/values.tsx'
import { RoleField } from './role-field.tsx'

export function People(): ReactNode {
  const t = useTranslations()
  const caller = useCaller()
  const query = useQuery(useTRPC().users.list.queryOptions())
  const columns: Column<User>[] = [
    {
      header: t('users.name'),
      cell: ({ id, name }) => (
        <Group gap="0 8px">
          <Clipped>{name}</Clipped>
          {id === caller.id && <StatusBadge tone="neutral">{t('users.you')}</StatusBadge>}
        </Group>
      ),
    },
    { header: t('signIn.email'), from: 'xs', cell: ({ email }) => <Clipped>{email}</Clipped> },
    { header: t('users.role'), cell: ({ role }) => t(`account.roles.${role}`) },
    { header: t('users.joined'), from: 'md', cell: ({ createdAt }) => <Time value={createdAt} /> },
  ]
  return (
    <Panel title={t('users.people')} flush>
      <Loaded query={query}>
        {(people) => (
          <DataTable
            rows={people}
            columns={columns}
            keyOf={({ id }) => id}
            actionsOf={(person) => <Actions person={person} />}
          />
        )}
      </Loaded>
    </Panel>
  )
}

function Actions({ person }: { person: User }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { id, name } = person
  return (
    <Group gap={4} justify="flex-end">
      <DialogButton {...IN_ROW} label={t('users.changeRole')} title={t('users.roleTitle', { name })}>
        {(close) => <RoleForm person={person} close={close} />}
      </DialogButton>
      <DialogButton {...IN_ROW} label={t('controls.remove')} title={t('users.removeTitle', { name })}>
        {(close) => (
          <ConfirmForm
            action={t('controls.remove')}
            warning={t('users.removeWarning')}
            send={(once) => api.users.remove.mutate({ id }, once)}
            close={close}
          />
        )}
      </DialogButton>
    </Group>
  )
}

function RoleForm({ person: { id, role }, close }: { person: User; close: () => void }): ReactNode {
  const t = useTranslations('controls')
  const api = useTRPCClient()
  const { form, ...submission } = useCheckedForm({
    initialValues: { id, role },
    schema: user.pick({ id: true, role: true }),
    toInput: (values) => values,
    send: (input, once) => api.users.changeRole.mutate(input, once),
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={t('save')} close={close}>
      <RoleField {...form.getInputProps('role')} />
    </DialogForm>
  )
}
