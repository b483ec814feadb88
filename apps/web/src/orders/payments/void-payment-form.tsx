import { Text } from '@mantine/core'
import { orderActionInput, type Payment } from '@waybill/api/schemas'
import { exceedsRefundLimit, removePayment } from '@waybill/domain'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import type { ActionFormProps } from '../action-form-props.ts'
import { BalanceAfter } from './balance.tsx'

export function VoidPaymentForm({
  order,
  payment,
  close,
}: ActionFormProps & { payment: Payment }): ReactNode {
  const t = useTranslations('payments.void')
  const api = useTRPCClient()
  const submission = useApiForm({
    initialValues: {},
    schema: orderActionInput,
    version: order.version,
    toInput: (_, version) => ({ id: order.id, version }),
    send: (input, idempotency) => api.payments.void.mutate({ ...input, paymentId: payment.id }, idempotency),
    onSuccess: close,
  })
  const after = removePayment(order, payment)
  if (exceedsRefundLimit(order, after)) return <Text>{t('refundsFirst')}</Text>
  return (
    <DialogForm {...submission} submitLabel={t(`actions.${payment.kind}`)} destructive close={close}>
      <Text>{t('warning')}</Text>
      <BalanceAfter order={after} />
    </DialogForm>
  )
}
