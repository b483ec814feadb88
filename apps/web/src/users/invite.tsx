import { TextInput } from '@mantine/core'
import { newInvitation, type User } from '@waybill/api/schemas'
import { Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogButton, DialogForm } from '@/forms/dialog.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import { getInvitationPath } from '@/paths.ts'
import { LinkReveal } from './link-reveal.tsx'
import { RoleField } from './role-field.tsx'

const INITIAL_VALUES: Pick<User, 'email' | 'role'> = { email: '', role: 'operator' }

export function InviteButton(): ReactNode {
  const t = useTranslations('invitations')
  return (
    <DialogButton variant="filled" label={t('invite')} leftSection={<Plus size={15} />}>
      {(close) => <InviteForm close={close} />}
    </DialogButton>
  )
}

function InviteForm({ close }: { close: () => void }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const [token, setToken] = useState<string>()
  const { form, ...submission } = useApiForm({
    initialValues: INITIAL_VALUES,
    schema: newInvitation,
    toInput: ({ email, role }) => ({ role, email: trimToNull(email) }),
    send: (input, idempotency) => api.invitations.create.mutate(input, idempotency),
    onSuccess: (invitation) => setToken(invitation.token),
  })

  if (token) {
    return (
      <LinkReveal
        label={t('invitations.link')}
        notice={t('invitations.shownOnce')}
        path={getInvitationPath(token)}
        close={close}
      />
    )
  }
  return (
    <DialogForm {...submission} submitLabel={t('invitations.create')} close={close}>
      <TextInput
        label={t('invitations.email')}
        description={t('invitations.emailHint')}
        type="email"
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('email')}
      />
      <RoleField {...form.getInputProps('role')} />
    </DialogForm>
  )
}
