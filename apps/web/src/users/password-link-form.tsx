import { Text } from '@mantine/core'
import { byUserId, type User } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { getPasswordLinkPath } from '@/paths.ts'
import { LinkReveal } from './link-reveal.tsx'

export function PasswordLinkForm({ member, close }: { member: User; close: () => void }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const [token, setToken] = useState<string>()
  const { form, ...submission } = useApiForm({
    initialValues: {},
    schema: byUserId,
    toInput: () => ({ userId: member.id }),
    send: (input, idempotency) => api.passwordLinks.create.mutate(input, idempotency),
    onSuccess: (link) => setToken(link.token),
  })

  if (token) {
    return (
      <LinkReveal
        label={t('passwordLinks.link')}
        notice={t('passwordLinks.shownOnce')}
        path={getPasswordLinkPath(token)}
        close={close}
      />
    )
  }
  return (
    <DialogForm {...submission} submitLabel={t('invitations.create')} close={close}>
      <Text>{t('passwordLinks.description', { email: member.email })}</Text>
    </DialogForm>
  )
}
