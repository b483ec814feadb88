import { Checkbox, Textarea, TextInput } from '@mantine/core'
import { productChanges } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { z } from 'zod'
import { type Product, useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'

const schema = productChanges.extend({ version: z.int().optional() })

export function EditProductForm({ product, close }: { product: Product; close: () => void }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: { name: product.name, description: product.description ?? '', active: product.active },
    schema,
    version: product.version,
    toInput: (values, version) => ({ ...values, version, description: trimToNull(values.description) }),
    send: (input, idempotency) => api.products.update.mutate({ ...input, id: product.id }, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('controls.save')} close={close}>
      <TextInput label={t('products.name')} required data-autofocus {...form.getInputProps('name')} />
      <Textarea label={t('products.description')} rows={4} {...form.getInputProps('description')} />
      <Checkbox
        label={t('products.active')}
        description={t('products.activeHint')}
        {...form.getInputProps('active', { type: 'checkbox' })}
      />
    </DialogForm>
  )
}
