import { Text, TextInput } from '@mantine/core'
import { cancellation, manualHold } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { orNull } from '@/forms/typed-text.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import type { StepProps } from './step-props.ts'

export function ReasonForm({ step, order, close }: StepProps & { step: 'hold' | 'cancel' }): ReactNode {
  const t = useTranslations('order')
  const api = useTRPCClient()
  const { form, ...submission } = useCheckedForm({
    initialValues: { reason: '' },
    schema: step === 'hold' ? manualHold : cancellation,
    version: order.version,
    toInput: ({ reason }, version) => ({ id: order.id, version, reason: orNull(reason) }),
    send: (input, once) => api.orders[step].mutate(input, once),
    onDone: close,
  })
  const onlyTheRest = step === 'cancel' && order.items.some(({ shippedQuantity }) => shippedQuantity > 0)
  return (
    <DialogForm {...submission} action={t(`actions.${step}`)} dangerous={step === 'cancel'} close={close}>
      <Text>{t(`warnings.${onlyTheRest ? 'cancelRest' : step}`)}</Text>
      <TextInput label={t('reason')} data-autofocus {...form.getInputProps('reason')} />
    </DialogForm>
  )
}
