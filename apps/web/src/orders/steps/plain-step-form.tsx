import { Text } from '@mantine/core'
import { orderStep } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { Shortages } from '../detail/shortages.tsx'
import type { StepProps } from './step-props.ts'

/** A step that only needs a yes. A release comes here once it has been refused for lack of stock. */
export function PlainStepForm({
  step,
  order,
  close,
}: StepProps & { step: 'complete' | 'release' }): ReactNode {
  const t = useTranslations('order')
  const api = useTRPCClient()
  const isRelease = step === 'release'
  const submission = useCheckedForm({
    initialValues: {},
    schema: orderStep,
    version: order.version,
    toInput: (_, version) => ({ id: order.id, version }),
    send: (input, once) =>
      isRelease
        ? api.orders.release.mutate({ ...input, onShortage: 'HOLD' }, once)
        : api.orders.complete.mutate(input, once),
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={t(isRelease ? 'waitForStock' : 'actions.complete')} close={close}>
      <Text>{t(`warnings.${step}`)}</Text>
      {isRelease && <Shortages orderId={order.id} />}
    </DialogForm>
  )
}
