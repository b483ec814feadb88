import { Text } from '@mantine/core'
import { shipmentIdParam } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'

export function VoidForm({ id, close }: { id: string; close: () => void }): ReactNode {
  const t = useTranslations('shipments')
  const api = useTRPCClient()
  const submission = useApiForm({
    initialValues: {},
    schema: shipmentIdParam,
    toInput: () => id,
    send: (_, idempotency) => api.shipments.void.mutate({ id }, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('voidAction')} destructive close={close}>
      <Text>{t('voidWarning')}</Text>
    </DialogForm>
  )
}
