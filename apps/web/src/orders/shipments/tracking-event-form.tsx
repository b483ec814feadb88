import { NativeSelect, TextInput } from '@mantine/core'
import { newTrackingEvent, type TrackingEvent, TRACKING_STATUSES } from '@waybill/api/schemas'
import dayjs from 'dayjs'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { orNull } from '@/forms/typed-text.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'

const BLANK = {
  status: 'IN_TRANSIT' as TrackingEvent['status'],
  description: '',
  location: '',
  occurredAt: '',
}

export function TrackingEventForm({ id, close }: { id: string; close: () => void }): ReactNode {
  const t = useTranslations('shipments')
  const label = useTranslations('orders.fields')
  const api = useTRPCClient()
  const { form, ...submission } = useCheckedForm({
    initialValues: BLANK,
    schema: newTrackingEvent,
    toInput: ({ status, description, location, occurredAt }) => ({
      id,
      status,
      description: orNull(description),
      location: orNull(location),
      occurredAt: occurredAt ? dayjs(occurredAt).format() : null,
    }),
    send: (input, once) => api.shipments.addTrackingEvent.mutate(input, once),
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={t('addEvent')} close={close}>
      <NativeSelect
        label={label('status')}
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
