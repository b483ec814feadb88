import { Text, TextInput } from '@mantine/core'
import { cancellation, manualHold } from '@waybill/api/schemas'
import { cancelRemainingUnits, hasShippedUnits } from '@waybill/domain'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import type { ActionFormProps } from '../action-form-props.ts'
import { BalanceAfter } from '../payments/balance.tsx'

export function ReasonForm({
  action,
  order,
  close,
}: ActionFormProps & { action: 'hold' | 'cancel' }): ReactNode {
  const t = useTranslations('order')
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: { reason: '' },
    schema: action === 'hold' ? manualHold : cancellation,
    version: order.version,
    toInput: ({ reason }, version) => ({ id: order.id, version, reason: trimToNull(reason) }),
    send: (input, idempotency) => api.orders[action].mutate(input, idempotency),
    onSuccess: close,
  })
  const isPartialCancel = action === 'cancel' && hasShippedUnits(order.items)
  return (
    <DialogForm
      {...submission}
      submitLabel={t(`actions.${action}`)}
      destructive={action === 'cancel'}
      close={close}
    >
      <Text>{t(`warnings.${isPartialCancel ? 'cancelRest' : action}`)}</Text>
      {action === 'cancel' && <BalanceAfter order={cancelRemainingUnits({ ...order, heldFrom: null })} />}
      <TextInput label={t('reason')} data-autofocus {...form.getInputProps('reason')} />
    </DialogForm>
  )
}
