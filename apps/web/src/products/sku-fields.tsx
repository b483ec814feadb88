import { Checkbox, SimpleGrid, TextInput } from '@mantine/core'
import type { UseFormReturnType } from '@mantine/form'
import type { newSku } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { z } from 'zod'
import { CurrencyField, FigureField } from '@/forms/fields.tsx'
import { orNull } from '@/forms/typed-text.ts'

export const BLANK_SKU = { skuId: '', name: '', price: '', currency: 'USD', tracked: true }

export function toNewSku({
  skuId,
  name,
  price,
  currency,
  tracked,
}: typeof BLANK_SKU): z.input<typeof newSku> {
  return {
    skuId,
    tracked,
    name: orNull(name) ?? undefined,
    price: orNull(price),
    currency: orNull(price) && currency,
  }
}

interface Props {
  bind: (
    field: keyof typeof BLANK_SKU,
    options?: { type: 'checkbox' },
  ) => ReturnType<UseFormReturnType<typeof BLANK_SKU>['getInputProps']>
  /** Its code can no longer change. */
  exists?: boolean
}

export function SkuFields({ bind, exists = false }: Props): ReactNode {
  const t = useTranslations()
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        <TextInput label={t('sku.skuId')} required disabled={exists} autoComplete="off" {...bind('skuId')} />
        <TextInput
          label={t('sku.variantName')}
          placeholder={exists ? '' : t('sku.nameHint')}
          {...bind('name')}
        />
        <FigureField label={t('sku.price')} {...bind('price')} />
        <CurrencyField label={t('orders.fields.currency')} {...bind('currency')} />
      </SimpleGrid>
      <Checkbox
        label={t('sku.tracked')}
        description={t('sku.trackedHint')}
        {...bind('tracked', { type: 'checkbox' })}
      />
    </>
  )
}
