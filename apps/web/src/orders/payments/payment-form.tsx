import { Text, TextInput } from '@mantine/core'
import { newPayment } from '@waybill/api/schemas'
import {
  calculateOverpaid,
  calculatePayable,
  calculateRefundable,
  hasUnitsToShip,
  isPositive,
} from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { DecimalField } from '@/forms/fields.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import { formatMoney } from '@/i18n/money.ts'
import type { ActionFormProps } from '../action-form-props.ts'
import { BalanceAfter } from './balance.tsx'
import { previewPayment, previewRefund } from './preview.ts'

function suggestRefund(order: Order): string {
  const overpaid = calculateOverpaid(order)
  return isPositive(overpaid) ? overpaid : calculateRefundable(order)
}

export function PaymentForm({
  action,
  order,
  close,
}: ActionFormProps & { action: 'pay' | 'refund' }): ReactNode {
  const t = useTranslations()
  const { payments } = useTRPCClient()
  const isPayment = action === 'pay'
  // Not updated: what changed hands is the same, whatever a colleague records meanwhile.
  const [suggested] = useState(() => (isPayment ? calculatePayable(order) : suggestRefund(order)))
  const { form, ...submission } = useApiForm({
    initialValues: {
      amount: suggested,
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
      {isPayment ? (
        <BalanceAfter order={previewPayment(order, form.values.amount)} />
      ) : (
        <RefundEffect order={order} amount={form.values.amount} />
      )}
    </DialogForm>
  )
}

function RefundEffect({ order, amount }: { order: Order; amount: string }): ReactNode {
  const t = useTranslations('payments')
  const locale = useLocale()
  const after = previewRefund(order, amount)
  const note =
    after !== null &&
    (isPositive(after.refundCredit)
      ? t('refundIsCredit', { amount: formatMoney(after.refundCredit, order.currency, locale) })
      : t('refundIsOverpayment'))
  const mayCountTwice = after !== null && isPositive(after.refundCredit) && hasUnitsToShip(order.items)
  return (
    <>
      <BalanceAfter order={after} note={note} />
      {mayCountTwice && <Text c="dimmed">{t('cancelBeforeRefund')}</Text>}
    </>
  )
}
