import { Button, Card, Stack, TextInput } from '@mantine/core'
import { newProduct } from '@waybill/api/schemas'
import { Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogButton, DialogForm, IN_ROW } from '@/forms/dialog.tsx'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { productPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { BLANK_SKU, SkuFields, toNewSku } from './sku-fields.tsx'

export function NewProductButton(): ReactNode {
  const t = useTranslations('products')
  return (
    useCan()('catalog:write') && (
      <DialogButton wide variant="filled" label={t('new')} leftSection={<Plus size={15} />}>
        {(close) => <NewProductForm close={close} />}
      </DialogButton>
    )
  )
}

function NewProductForm({ close }: { close: () => void }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const router = useRouter()
  const { form, ...submission } = useCheckedForm({
    initialValues: { name: '', skus: [BLANK_SKU] },
    schema: newProduct,
    toInput: ({ name, skus }) => ({ name, skus: skus.map(toNewSku) }),
    send: (input, once) => api.products.create.mutate(input, once),
    onDone: ({ id }) => {
      close()
      router.push(productPath(id))
    },
  })
  const { skus } = form.values

  return (
    <DialogForm {...submission} action={t('products.create')} close={close}>
      <TextInput label={t('products.name')} required data-autofocus {...form.getInputProps('name')} />
      {skus.map((_, index) => (
        <Card key={index} p="sm" role="group" aria-label={t('products.nthSku', { number: index + 1 })}>
          <Stack gap="sm">
            <SkuFields bind={(field, options) => form.getInputProps(`skus.${index}.${field}`, options)} />
            {skus.length > 1 && (
              <Button {...IN_ROW} color="gray" ml="auto" onClick={() => form.removeListItem('skus', index)}>
                {t('controls.remove')}
              </Button>
            )}
          </Stack>
        </Card>
      ))}
      <Button
        variant="subtle"
        mr="auto"
        leftSection={<Plus size={15} />}
        onClick={() =>
          form.insertListItem('skus', { ...BLANK_SKU, ...skus.at(-1), skuId: '', name: '', barcode: '' })
        }
      >
        {t('products.addSku')}
      </Button>
    </DialogForm>
  )
}
