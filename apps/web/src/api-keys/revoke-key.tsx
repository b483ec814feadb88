import { Text } from '@mantine/core'
import { client } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useCheckedForm } from '@/forms/use-checked-form.ts'

export function RevokeKeyForm({ id, close }: { id: string; close: () => void }): ReactNode {
  const t = useTranslations('apiKeys')
  const api = useTRPCClient()
  const { form, ...submission } = useCheckedForm({
    initialValues: { id },
    schema: client.pick({ id: true }),
    toInput: (values) => values,
    send: (input, once) => api.clients.revoke.mutate(input, once),
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={t('revoke')} dangerous close={close}>
      <Text>{t('revokeWarning')}</Text>
    </DialogForm>
  )
}
