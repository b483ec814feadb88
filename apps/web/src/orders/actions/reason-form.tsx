import { Text, TextInput } from '@mantine/core'
import { cancellation, manualHold } from '@waybill/api/schemas'
import { cancelRemainingUnits } from '@waybill/domain'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import type { ActionFormProps } from '../action-form-props.ts'
import { BalanceAfter, mayBeCreditedTwice } from '../payments/balance.tsx'
import { getActionLabelKey } from './action-label.ts'

export function ReasonForm({
  action,
  order,
  close,
}: ActionFormProps & { action: 'hold' | 'cancel' }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: { reason: '' },
    schema: action === 'hold' ? manualHold : cancellation,
    version: order.version,
    toInput: ({ reason }, version) => ({ id: order.id, version, reason: trimToNull(reason) }),
    send: (input, idempotency) => api.orders[action].mutate(input, idempotency),
    onSuccess: close,
  })
  const labelKey = getActionLabelKey(action, order)
  const cancelled = action === 'cancel' && cancelRemainingUnits({ ...order, heldFrom: null })
  return (
    <DialogForm
      {...submission}
      submitLabel={t(`order.actions.${labelKey}`)}
      destructive={action === 'cancel'}
      close={close}
    >
      <Text>{t(`order.warnings.${labelKey}`)}</Text>
      {cancelled && (
        <BalanceAfter
          order={cancelled}
          note={mayBeCreditedTwice(cancelled) && t('payments.alreadyCredited')}
        />
      )}
      <TextInput label={t('order.reason')} data-autofocus {...form.getInputProps('reason')} />
    </DialogForm>
  )
}
