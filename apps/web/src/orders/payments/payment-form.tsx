import { Text, TextInput } from '@mantine/core'
import { newPayment } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { FigureField } from '@/forms/fields.tsx'
import { orNull } from '@/forms/typed-text.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import type { StepProps } from '../steps/step-props.ts'
import { outstanding, refundable } from './balance.ts'

export function PaymentForm({ step, order, close }: StepProps & { step: 'pay' | 'refund' }): ReactNode {
  const t = useTranslations()
  const { payments } = useTRPCClient()
  const isPayment = step === 'pay'
  const { form, ...submission } = useCheckedForm({
    initialValues: { amount: (isPayment ? outstanding(order) : refundable(order)) ?? '', reference: '' },
    schema: newPayment,
    version: order.version,
    toInput: ({ amount, reference }, version) => ({
      id: order.id,
      version,
      amount: amount.trim(),
      reference: orNull(reference),
    }),
    send: (input, once) => (isPayment ? payments.create : payments.refund).mutate(input, once),
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={t(`order.actions.${step}`)} close={close}>
      <Text c="dimmed">{t('payments.lead')}</Text>
      <FigureField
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
