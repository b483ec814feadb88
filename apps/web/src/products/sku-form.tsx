import { newSku } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { z } from 'zod'
import { type Sku, useTRPCClient } from '@/api/trpc.ts'
import { DialogButton, DialogForm, IN_ROW } from '@/forms/dialog.tsx'
import { differences } from '@/forms/differences.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { useCan } from '@/session/caller.tsx'
import { BLANK_SKU, SkuFields, toNewSku } from './sku-fields.tsx'

const schema = newSku.extend({ version: z.int().optional() })

export function EditSkuButton({ sku }: { sku: Sku }): ReactNode {
  const t = useTranslations('controls')
  return (
    useCan()('catalog:write') && (
      <DialogButton {...IN_ROW} wide label={t('edit')} title={t('editTitle', { name: sku.skuId })}>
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
  const { form, ...submission } = useCheckedForm({
    initialValues: sku
      ? {
          ...sku,
          price: sku.price ?? '',
          currency: sku.currency ?? BLANK_SKU.currency,
          barcode: sku.barcode ?? '',
          lowStockLevel: String(sku.lowStockLevel ?? ''),
        }
      : BLANK_SKU,
    schema,
    version: sku?.version,
    toInput: (values, version) => ({ ...toNewSku(values), version }),
    send: (input, once) => {
      if (!start) return api.skus.create.mutate({ ...input, id: productId }, once)
      const { skuId, version, price, currency } = input
      const changes = differences(start, input)
      // An amount means nothing without its currency.
      const priced = ('price' in changes || 'currency' in changes) && { price, currency }
      return api.skus.update.mutate({ ...changes, ...priced, skuId, version }, once)
    },
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={t('save')} close={close}>
      <SkuFields bind={form.getInputProps} exists={Boolean(sku)} />
    </DialogForm>
  )
}
