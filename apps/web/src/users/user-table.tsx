import { Group } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { type User, user } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { ConfirmForm } from '@/forms/confirm-form.tsx'
import { DialogButton, DialogForm, INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { useCaller } from '@/session/caller.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { Time, TruncatedText } from '@/ui/values.tsx'
import { RoleField } from './role-field.tsx'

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
    { header: t('users.role'), cell: ({ role }) => t(`account.roles.${role}`) },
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

function UserActions({ member }: { member: User }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { id, name } = member
  return (
    <Group gap={4} justify="flex-end">
      <DialogButton
        {...INLINE_BUTTON_PROPS}
        label={t('users.changeRole')}
        title={t('users.roleTitle', { name })}
      >
        {(close) => <RoleForm member={member} close={close} />}
      </DialogButton>
      <DialogButton
        {...INLINE_BUTTON_PROPS}
        label={t('controls.remove')}
        title={t('users.removeTitle', { name })}
      >
        {(close) => (
          <ConfirmForm
            submitLabel={t('controls.remove')}
            warning={t('users.removeWarning')}
            send={(idempotency) => api.users.remove.mutate({ id }, idempotency)}
            close={close}
          />
        )}
      </DialogButton>
    </Group>
  )
}

function RoleForm({ member: { id, role }, close }: { member: User; close: () => void }): ReactNode {
  const t = useTranslations('controls')
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: { id, role },
    schema: user.pick({ id: true, role: true }),
    toInput: (values) => values,
    send: (input, idempotency) => api.users.changeRole.mutate(input, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('save')} close={close}>
      <RoleField {...form.getInputProps('role')} />
    </DialogForm>
  )
}
