import { Alert, Checkbox } from '@mantine/core'
import { orderStep } from '@waybill/api/schemas'
import { TriangleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { z } from 'zod'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import type { StepProps } from './step-props.ts'

const erasure = orderStep.extend({ understood: z.boolean().refine(Boolean) })

export function EraseForm({ order, close }: StepProps): ReactNode {
  const t = useTranslations('order')
  const api = useTRPCClient()
  const { form, ...submission } = useCheckedForm({
    initialValues: { understood: false },
    schema: erasure,
    version: order.version,
    toInput: ({ understood }, version) => ({ id: order.id, version, understood }),
    send: ({ id, version }) => api.orders.erase.mutate({ id, version }),
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={t('actions.erase')} dangerous close={close}>
      <Alert color="red" role="note" icon={<TriangleAlert size={16} />}>
        {t('warnings.erase')}
      </Alert>
      <Checkbox
        label={t('understood')}
        {...form.getInputProps('understood', { type: 'checkbox' })}
        error={form.errors.understood && t('understoodNeeded')}
      />
    </DialogForm>
  )
}
