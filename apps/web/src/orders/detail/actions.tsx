import { Button, Text, TextInput } from '@mantine/core'
import { cancellation } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { useStep } from '@/api/use-step.ts'
import { DialogButton, DialogForm } from '@/forms/dialog.tsx'
import { orNull } from '@/forms/typed-text.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'

/** The order's own `actions` decide, so the console keeps no copy of the rules. */
export function OrderActions({ order }: { order: Order }): ReactNode {
  const t = useTranslations('order')
  const api = useTRPCClient()
  const allowed = new Set(order.actions.map(({ name }) => name))
  const confirm = useStep(
    () => api.orders.confirm.mutate({ id: order.id, version: order.version }),
    t('confirmed'),
  )

  return (
    <>
      {allowed.has('cancel') && (
        <DialogButton label={t('cancel')} title={t('cancelTitle', { number: String(order.number) })}>
          {(close) => <CancelForm order={order} close={close} />}
        </DialogButton>
      )}
      {allowed.has('confirm') && <Button {...confirm}>{t('confirm')}</Button>}
    </>
  )
}

function CancelForm({ order, close }: { order: Order; close: () => void }): ReactNode {
  const t = useTranslations('order')
  const api = useTRPCClient()
  const { form, ...submission } = useCheckedForm({
    initialValues: { reason: '' },
    schema: cancellation,
    version: order.version,
    toInput: ({ reason }, version) => ({ id: order.id, version, reason: orNull(reason) }),
    send: (input, once) => api.orders.cancel.mutate(input, once),
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={t('cancel')} dangerous close={close}>
      <Text>{t('cancelWarning')}</Text>
      <TextInput label={t('reason')} data-autofocus {...form.getInputProps('reason')} />
    </DialogForm>
  )
}
