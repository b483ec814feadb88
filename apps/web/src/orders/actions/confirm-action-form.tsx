import { Text } from '@mantine/core'
import { orderActionInput } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import type { ActionFormProps } from '../action-form-props.ts'
import { BalanceAfter } from '../payments/balance.tsx'
import { Shortages } from '../shortages.tsx'

/** Confirms an action that takes no input. A release uses it only after failing for lack of stock. */
export function ConfirmActionForm({
  action,
  order,
  close,
}: ActionFormProps & { action: 'complete' | 'release' }): ReactNode {
  const t = useTranslations('order')
  const api = useTRPCClient()
  const isRelease = action === 'release'
  const submission = useApiForm({
    initialValues: {},
    schema: orderActionInput,
    version: order.version,
    toInput: (_, version) => ({ id: order.id, version }),
    send: (input, idempotency) =>
      isRelease
        ? api.orders.release.mutate({ ...input, onShortage: 'HOLD' }, idempotency)
        : api.orders.complete.mutate(input, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm
      {...submission}
      submitLabel={t(isRelease ? 'waitForStock' : 'actions.complete')}
      close={close}
    >
      <Text>{t(`warnings.${action}`)}</Text>
      {isRelease ? <Shortages orderId={order.id} /> : <BalanceAfter order={order} />}
    </DialogForm>
  )
}
