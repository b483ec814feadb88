import { Button, Card, Stack, TextInput } from '@mantine/core'
import { newProduct } from '@waybill/api/schemas'
import { Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogButton, DialogForm, INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { getProductPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { EMPTY_SKU, SkuFields, toNewSku } from './sku-fields.tsx'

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
  const { form, ...submission } = useApiForm({
    initialValues: { name: '', skus: [EMPTY_SKU] },
    schema: newProduct,
    toInput: ({ name, skus }) => ({ name, skus: skus.map(toNewSku) }),
    send: (input, idempotency) => api.products.create.mutate(input, idempotency),
    onSuccess: ({ id }) => {
      close()
      router.push(getProductPath(id))
    },
  })
  const { skus } = form.values

  return (
    <DialogForm {...submission} submitLabel={t('products.create')} close={close}>
      <TextInput label={t('products.name')} required data-autofocus {...form.getInputProps('name')} />
      {skus.map((_, index) => (
        <Card key={index} p="sm" role="group" aria-label={t('products.nthSku', { number: index + 1 })}>
          <Stack gap="sm">
            <SkuFields
              getInputProps={(field, options) => form.getInputProps(`skus.${index}.${field}`, options)}
            />
            {skus.length > 1 && (
              <Button
                {...INLINE_BUTTON_PROPS}
                color="gray"
                ml="auto"
                onClick={() => form.removeListItem('skus', index)}
              >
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
          form.insertListItem('skus', { ...EMPTY_SKU, ...skus.at(-1), skuId: '', name: '', barcode: '' })
        }
      >
        {t('products.addSku')}
      </Button>
    </DialogForm>
  )
}
