import { Group, Text } from '@mantine/core'
import { roleChange, type User, userRemoval } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogButton, DialogForm, INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { PasswordLinkForm } from './password-link-form.tsx'
import { NO_REVOCATION, RevocationFields } from './revocation-fields.tsx'
import { RoleField } from './role-field.tsx'

export function UserActions({ member }: { member: User }): ReactNode {
  const t = useTranslations()
  const { name } = member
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
        label={t('passwordLinks.link')}
        title={t('passwordLinks.title', { name })}
      >
        {(close) => <PasswordLinkForm member={member} close={close} />}
      </DialogButton>
      <DialogButton
        {...INLINE_BUTTON_PROPS}
        label={t('controls.remove')}
        title={t('users.removeTitle', { name })}
      >
        {(close) => <RemovalForm member={member} close={close} />}
      </DialogButton>
    </Group>
  )
}

interface FormProps {
  member: User
  close: () => void
}

function RoleForm({ member, close }: FormProps): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const endsOwnership = (role: User['role']): boolean => member.role === 'owner' && role !== 'owner'
  const { form, ...submission } = useApiForm({
    initialValues: { role: member.role, ...NO_REVOCATION },
    schema: roleChange,
    toInput: ({ role, ...revocation }) => ({ id: member.id, role, ...(endsOwnership(role) && revocation) }),
    send: (input, idempotency) => api.users.changeRole.mutate(input, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('controls.save')} close={close}>
      <RoleField {...form.getInputProps('role')} />
      {endsOwnership(form.values.role) && (
        <>
          <Text>{t('users.linksEnd')}</Text>
          <RevocationFields userId={member.id} getInputProps={form.getInputProps} />
        </>
      )}
    </DialogForm>
  )
}

function RemovalForm({ member: { id, role }, close }: FormProps): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: NO_REVOCATION,
    schema: userRemoval,
    toInput: (revocation) => ({ id, ...revocation }),
    send: (input, idempotency) => api.users.remove.mutate(input, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('controls.remove')} destructive close={close}>
      <Text>{t('users.removeWarning')}</Text>
      {role === 'owner' && <Text>{t('users.linksEnd')}</Text>}
      <RevocationFields userId={id} getInputProps={form.getInputProps} />
    </DialogForm>
  )
}
