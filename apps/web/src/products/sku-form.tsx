import { newSku } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { z } from 'zod'
import { type Sku, useTRPCClient } from '@/api/trpc.ts'
import { pickChangedFields } from '@/forms/changed-fields.ts'
import { DialogButton, DialogForm, INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { useCan } from '@/session/caller.tsx'
import { EMPTY_SKU, SkuFields, toNewSku } from './sku-fields.tsx'

const schema = newSku.extend({ version: z.int().optional() })

export function EditSkuButton({ sku }: { sku: Sku }): ReactNode {
  const t = useTranslations('controls')
  return (
    useCan()('catalog:write') && (
      <DialogButton
        {...INLINE_BUTTON_PROPS}
        wide
        label={t('edit')}
        title={t('editTitle', { name: sku.skuId })}
      >
        {(close) => <SkuForm productId={sku.productId} sku={sku} close={close} />}
      </DialogButton>
    )
  )
}

/** Edits the SKU, or adds one to the product when none is given. */
export function SkuForm({
  productId,
  sku,
  close,
}: {
  productId: string
  sku?: Sku
  close: () => void
}): ReactNode {
  const t = useTranslations('controls')
  const api = useTRPCClient()
  const [start] = useState(sku)
  const { form, ...submission } = useApiForm({
    initialValues: sku
      ? {
          ...sku,
          price: sku.price ?? '',
          currency: sku.currency ?? EMPTY_SKU.currency,
          barcode: sku.barcode ?? '',
          lowStockLevel: String(sku.lowStockLevel ?? ''),
        }
      : EMPTY_SKU,
    schema,
    version: sku?.version,
    toInput: (values, version) => ({ ...toNewSku(values), version }),
    send: (input, idempotency) => {
      if (!start) return api.skus.create.mutate({ ...input, id: productId }, idempotency)
      const { skuId, version, price, currency } = input
      const changes = pickChangedFields(start, input)
      // An amount means nothing without its currency.
      const priceFields = ('price' in changes || 'currency' in changes) && { price, currency }
      return api.skus.update.mutate({ ...changes, ...priceFields, skuId, version }, idempotency)
    },
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('save')} close={close}>
      <SkuFields getInputProps={form.getInputProps} isExisting={Boolean(sku)} />
    </DialogForm>
  )
}
