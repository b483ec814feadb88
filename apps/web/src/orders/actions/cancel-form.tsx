import { Checkbox, Text, TextInput } from '@mantine/core'
import { cancellation } from '@waybill/api/schemas'
import { calculateOverpaid, cancelRemainingUnits, isPositive } from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { z } from 'zod'
import { deriveIdempotencyOptions } from '@/api/idempotency.ts'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import { formatMoney } from '@/i18n/money.ts'
import type { ActionFormProps } from '../action-form-props.ts'
import { BalanceAfter, mayBeCreditedTwice } from '../payments/balance.tsx'
import { getActionLabelKey } from './action-label.ts'

const schema = cancellation.extend({ refund: z.boolean() })

export function CancelForm({ order, close }: ActionFormProps): ReactNode {
  const t = useTranslations()
  const locale = useLocale()
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: { reason: '', refund: false },
    schema,
    version: order.version,
    toInput: ({ reason, refund }, version) => ({ id: order.id, version, reason: trimToNull(reason), refund }),
    send: async ({ refund, ...input }, idempotency) => {
      const cancelled = await api.orders.cancel.mutate(input, idempotency)
      const amount = calculateOverpaid(cancelled)
      if (!refund || !isPositive(amount)) return
      await api.payments.refund.mutate(
        { id: order.id, version: cancelled.version, amount },
        deriveIdempotencyOptions(idempotency, 'refund'),
      )
    },
    onSuccess: close,
  })
  const labelKey = getActionLabelKey('cancel', order)
  const cancelled = cancelRemainingUnits({ ...order, heldFrom: null })
  const owed = calculateOverpaid(cancelled)
  return (
    <DialogForm {...submission} submitLabel={t(`order.actions.${labelKey}`)} destructive close={close}>
      <Text>{t(`order.warnings.${labelKey}`)}</Text>
      <BalanceAfter order={cancelled} note={mayBeCreditedTwice(cancelled) && t('payments.alreadyCredited')} />
      {isPositive(owed) && (
        <Checkbox
          label={t('payments.alsoRefund', { amount: formatMoney(owed, order.currency, locale) })}
          description={t('payments.subtitle')}
          {...form.getInputProps('refund', { type: 'checkbox' })}
        />
      )}
      <TextInput label={t('order.reason')} data-autofocus {...form.getInputProps('reason')} />
    </DialogForm>
  )
}
