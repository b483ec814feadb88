import { Alert, Checkbox } from '@mantine/core'
import { orderActionInput } from '@waybill/api/schemas'
import { TriangleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { z } from 'zod'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import type { ActionFormProps } from '../action-form-props.ts'

const schema = orderActionInput.extend({ understood: z.boolean().refine(Boolean) })

export function EraseForm({ order, close }: ActionFormProps): ReactNode {
  const t = useTranslations('order')
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: { understood: false },
    schema,
    version: order.version,
    toInput: ({ understood }, version) => ({ id: order.id, version, understood }),
    send: ({ id, version }) => api.orders.erase.mutate({ id, version }),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('actions.erase')} destructive close={close}>
      <Alert color="red" role="note" icon={<TriangleAlert size={16} />}>
        {t('warnings.erase')}
      </Alert>
      <Checkbox
        label={t('understood')}
        {...form.getInputProps('understood', { type: 'checkbox' })}
        error={form.errors.understood && t('understoodRequired')}
      />
    </DialogForm>
  )
}
