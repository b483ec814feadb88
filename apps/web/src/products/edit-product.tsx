import { Checkbox, Textarea, TextInput } from '@mantine/core'
import { productChanges } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { z } from 'zod'
import { type Product, useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { differences } from '@/forms/differences.ts'
import { orNull } from '@/forms/typed-text.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'

const schema = productChanges.extend({ version: z.int().optional() })

export function EditProductForm({ product, close }: { product: Product; close: () => void }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const [start] = useState(product)
  const { form, ...submission } = useCheckedForm({
    initialValues: { name: product.name, description: product.description ?? '', active: product.active },
    schema,
    version: product.version,
    toInput: (values, version) => ({ ...values, version, description: orNull(values.description) }),
    send: ({ version, ...edited }, once) =>
      api.products.update.mutate({ ...differences(start, edited), id: product.id, version }, once),
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={t('controls.save')} close={close}>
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
