import { Text, TextInput } from '@mantine/core'
import { newPayment } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { DecimalField } from '@/forms/fields.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import type { ActionFormProps } from '../action-form-props.ts'
import { getOutstandingAmount, getRefundableAmount } from './balance.ts'

export function PaymentForm({
  action,
  order,
  close,
}: ActionFormProps & { action: 'pay' | 'refund' }): ReactNode {
  const t = useTranslations()
  const { payments } = useTRPCClient()
  const isPayment = action === 'pay'
  const { form, ...submission } = useApiForm({
    initialValues: {
      amount: (isPayment ? getOutstandingAmount(order) : getRefundableAmount(order)) ?? '',
      reference: '',
    },
    schema: newPayment,
    version: order.version,
    toInput: ({ amount, reference }, version) => ({
      id: order.id,
      version,
      amount: amount.trim(),
      reference: trimToNull(reference),
    }),
    send: (input, idempotency) => (isPayment ? payments.create : payments.refund).mutate(input, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t(`order.actions.${action}`)} close={close}>
      <Text c="dimmed">{t('payments.subtitle')}</Text>
      <DecimalField
        label={t('payments.amount', { currency: order.currency })}
        required
        data-autofocus
        {...form.getInputProps('amount')}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <TextInput label={t('payments.reference')} autoComplete="off" {...form.getInputProps('reference')} />
    </DialogForm>
  )
}
