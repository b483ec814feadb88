import { Alert, NativeSelect, Text } from '@mantine/core'
import { clientChange, keyRotation } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { type Client, type Outputs, useTRPCClient } from '@/api/trpc.ts'
import { ConfirmForm } from '@/forms/confirm-form.tsx'
import { DialogButton, DialogForm } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { KeyReveal } from './key-reveal.tsx'
import { SettingsFields } from './settings-fields.tsx'
import { diffSettings, mapFieldError, toDraft } from './settings.ts'

const OVERLAP_HOURS = [0, 1, 24, 7 * 24, 30 * 24]

interface FormProps {
  client: Client
  close: () => void
}

export function ClientActions({ client }: { client: Client }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { id, name } = client
  return (
    <>
      <DialogButton label={t('apiKeys.revoke')} title={t('apiKeys.revokeTitle', { name })}>
        {(close) => (
          <ConfirmForm
            submitLabel={t('apiKeys.revoke')}
            warning={t('apiKeys.revokeWarning')}
            send={(idempotency) => api.clients.revoke.mutate({ id }, idempotency)}
            close={close}
          />
        )}
      </DialogButton>
      <DialogButton wide label={t('apiKeys.rotate')}>
        {(close) => <RotateForm client={client} close={close} />}
      </DialogButton>
      <DialogButton
        wide
        variant="filled"
        label={t('controls.edit')}
        title={t('controls.editTitle', { name })}
      >
        {(close) => <EditForm client={client} close={close} />}
      </DialogButton>
    </>
  )
}

function EditForm({ client, close }: FormProps): ReactNode {
  const t = useTranslations('controls')
  const api = useTRPCClient()
  const [start] = useState(() => toDraft(client))
  const { form, ...submission } = useApiForm({
    initialValues: start,
    schema: clientChange,
    toInput: (draft) => ({ id: client.id, ...diffSettings(start, draft) }),
    mapFieldError,
    send: (input, idempotency) => api.clients.update.mutate(input, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('save')} close={close}>
      <SettingsFields form={form} />
    </DialogForm>
  )
}

function RotateForm({ client, close }: FormProps): ReactNode {
  const t = useTranslations('apiKeys')
  const api = useTRPCClient()
  const [rotated, setRotated] = useState<Outputs['clients']['rotateKey']>()
  const { form, ...submission } = useApiForm({
    initialValues: { overlapHours: '24' },
    schema: keyRotation,
    toInput: ({ overlapHours }) => ({ id: client.id, overlapHours: Number(overlapHours) }),
    send: (input, idempotency) => api.clients.rotateKey.mutate(input, idempotency),
    onSuccess: (response) => setRotated(response),
  })

  if (rotated) return <KeyReveal client={rotated} close={close} />
  return (
    <DialogForm {...submission} submitLabel={t('rotate')} close={close}>
      <Text>{t('rotateDescription')}</Text>
      {client.previousKeyEndsAt && <Alert color="orange">{t('rotateAgain')}</Alert>}
      <NativeSelect
        label={t('overlap')}
        description={t('overlapHint')}
        data-autofocus
        data={OVERLAP_HOURS.map((hours) => ({
          value: String(hours),
          label: hours < 24 ? t('overlapHours', { hours }) : t('overlapDays', { days: hours / 24 }),
        }))}
        {...form.getInputProps('overlapHours')}
      />
    </DialogForm>
  )
}
