import { Text } from '@mantine/core'
import { shipmentReference } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useCheckedForm } from '@/forms/use-checked-form.ts'

export function VoidForm({ id, close }: { id: string; close: () => void }): ReactNode {
  const t = useTranslations('shipments')
  const api = useTRPCClient()
  const submission = useCheckedForm({
    initialValues: {},
    schema: shipmentReference,
    toInput: () => id,
    send: (_, once) => api.shipments.void.mutate({ id }, once),
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={t('voidAction')} dangerous close={close}>
      <Text>{t('voidWarning')}</Text>
    </DialogForm>
  )
}
