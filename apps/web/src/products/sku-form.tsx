import { newSku } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { z } from 'zod'
import { type Sku, useTRPCClient } from '@/api/trpc.ts'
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
  const { form, ...submission } = useApiForm({
    initialValues: sku
      ? {
          skuId: sku.skuId,
          name: sku.name,
          tracked: sku.tracked,
          price: sku.price ?? '',
          currency: sku.currency ?? EMPTY_SKU.currency,
          barcode: sku.barcode ?? '',
          lowStockLevel: String(sku.lowStockLevel ?? ''),
        }
      : EMPTY_SKU,
    schema,
    version: sku?.version,
    toInput: (values, version) => ({ ...toNewSku(values), version }),
    send: (input, idempotency) =>
      sku
        ? api.skus.update.mutate(input, idempotency)
        : api.skus.create.mutate({ ...input, id: productId }, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('save')} close={close}>
      <SkuFields getInputProps={form.getInputProps} isExisting={Boolean(sku)} />
    </DialogForm>
  )
}
