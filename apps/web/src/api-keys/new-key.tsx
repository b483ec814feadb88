import type { ButtonProps } from '@mantine/core'
import { newClient } from '@waybill/api/schemas'
import { Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { type Outputs, useTRPCClient } from '@/api/trpc.ts'
import { DialogButton, DialogForm } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { KeyReveal } from './key-reveal.tsx'
import { SettingsFields } from './settings-fields.tsx'
import { DEFAULT_SETTINGS_DRAFT, mapFieldError, toSettings } from './settings.ts'

export function NewKeyButton(button: ButtonProps): ReactNode {
  const t = useTranslations('apiKeys')
  return (
    <DialogButton wide variant="filled" leftSection={<Plus size={15} />} {...button} label={t('new')}>
      {(close) => <NewKeyForm close={close} />}
    </DialogButton>
  )
}

function NewKeyForm({ close }: { close: () => void }): ReactNode {
  const t = useTranslations('apiKeys')
  const api = useTRPCClient()
  const [created, setCreated] = useState<Outputs['clients']['create']>()
  const { form, ...submission } = useApiForm({
    initialValues: DEFAULT_SETTINGS_DRAFT,
    schema: newClient,
    toInput: toSettings,
    mapFieldError,
    send: (input, idempotency) => api.clients.create.mutate(input, idempotency),
    onSuccess: (client) => setCreated(client),
  })

  if (created) return <KeyReveal client={created} close={close} />
  return (
    <DialogForm {...submission} submitLabel={t('create')} close={close}>
      <SettingsFields form={form} />
    </DialogForm>
  )
}
