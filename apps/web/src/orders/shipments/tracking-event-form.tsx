import { NativeSelect, TextInput } from '@mantine/core'
import { newTrackingEvent, type TrackingEvent, TRACKING_STATUSES } from '@waybill/api/schemas'
import dayjs from 'dayjs'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'

const INITIAL_VALUES = {
  status: 'IN_TRANSIT' as TrackingEvent['status'],
  description: '',
  location: '',
  occurredAt: '',
}

export function TrackingEventForm({ id, close }: { id: string; close: () => void }): ReactNode {
  const t = useTranslations('shipments')
  const tFields = useTranslations('orders.fields')
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: INITIAL_VALUES,
    schema: newTrackingEvent,
    toInput: ({ status, description, location, occurredAt }) => ({
      id,
      status,
      description: trimToNull(description),
      location: trimToNull(location),
      occurredAt: occurredAt ? dayjs(occurredAt).format() : null,
    }),
    send: (input, idempotency) => api.shipments.addTrackingEvent.mutate(input, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('addEvent')} close={close}>
      <NativeSelect
        label={tFields('status')}
        data={TRACKING_STATUSES.map((value) => ({ value, label: t(`statuses.${value}`) }))}
        data-autofocus
        {...form.getInputProps('status')}
      />
      <TextInput label={t('description')} {...form.getInputProps('description')} />
      <TextInput label={t('location')} {...form.getInputProps('location')} />
      <TextInput
        type="datetime-local"
        label={t('occurredAt')}
        description={t('occurredAtHint')}
        {...form.getInputProps('occurredAt')}
      />
    </DialogForm>
  )
}
