import { Checkbox, SimpleGrid, TextInput } from '@mantine/core'
import type { UseFormReturnType } from '@mantine/form'
import type { newSku } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { z } from 'zod'
import { CurrencyField, FigureField } from '@/forms/fields.tsx'
import { orNull, wholeNumber } from '@/forms/typed-text.ts'

export const BLANK_SKU = {
  skuId: '',
  name: '',
  price: '',
  currency: 'USD',
  barcode: '',
  lowStockLevel: '',
  tracked: true,
}

export function toNewSku({
  skuId,
  name,
  price,
  currency,
  barcode,
  lowStockLevel,
  tracked,
}: typeof BLANK_SKU): z.input<typeof newSku> {
  return {
    skuId,
    tracked,
    name: orNull(name) ?? undefined,
    price: orNull(price),
    currency: orNull(price) && currency,
    barcode: orNull(barcode),
    lowStockLevel: orNull(lowStockLevel) === null ? null : wholeNumber(lowStockLevel),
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
        <TextInput
          label={t('sku.skuId')}
          required
          readOnly={exists}
          variant={exists ? 'filled' : 'default'}
          autoComplete="off"
          {...bind('skuId')}
        />
        <TextInput
          label={t('sku.variantName')}
          placeholder={exists ? '' : t('sku.nameHint')}
          {...bind('name')}
        />
        <FigureField label={t('sku.price')} {...bind('price')} />
        <CurrencyField label={t('orders.fields.currency')} {...bind('currency')} />
        <TextInput
          label={t('sku.barcode')}
          description={t('sku.barcodeHint')}
          autoComplete="off"
          {...bind('barcode')}
          // A scanner ends with Enter, which would send the form half filled in.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
        <FigureField
          label={t('sku.lowStockLevel')}
          description={t('sku.lowStockLevelHint')}
          inputMode="numeric"
          {...bind('lowStockLevel')}
        />
      </SimpleGrid>
      <Checkbox
        label={t('sku.tracked')}
        description={t('sku.trackedHint')}
        {...bind('tracked', { type: 'checkbox' })}
      />
    </>
  )
}
