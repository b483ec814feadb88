import { Text, TextInput } from '@mantine/core'
import { manualHold } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import type { ActionFormProps } from '../action-form-props.ts'

export function HoldForm({ order, close }: ActionFormProps): ReactNode {
  const t = useTranslations('order')
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: { reason: '' },
    schema: manualHold,
    version: order.version,
    toInput: ({ reason }, version) => ({ id: order.id, version, reason: trimToNull(reason) }),
    send: (input, idempotency) => api.orders.hold.mutate(input, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('actions.hold')} close={close}>
      <Text>{t('warnings.hold')}</Text>
      <TextInput label={t('reason')} data-autofocus {...form.getInputProps('reason')} />
    </DialogForm>
  )
}
