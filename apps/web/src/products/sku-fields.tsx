import { Checkbox, SimpleGrid, TextInput } from '@mantine/core'
import type { UseFormReturnType } from '@mantine/form'
import type { newSku } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { z } from 'zod'
import { CurrencyField, DecimalField } from '@/forms/fields.tsx'
import { parseInteger, trimToNull } from '@/forms/parse-input.ts'

export const EMPTY_SKU = {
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
}: typeof EMPTY_SKU): z.input<typeof newSku> {
  return {
    skuId,
    tracked,
    name: trimToNull(name) ?? undefined,
    price: trimToNull(price),
    currency: trimToNull(price) && currency,
    barcode: trimToNull(barcode),
    lowStockLevel: trimToNull(lowStockLevel) === null ? null : parseInteger(lowStockLevel),
  }
}

interface Props {
  getInputProps: (
    field: keyof typeof EMPTY_SKU,
    options?: { type: 'checkbox' },
  ) => ReturnType<UseFormReturnType<typeof EMPTY_SKU>['getInputProps']>
  /** An existing SKU's code cannot be changed. */
  isExisting?: boolean
}

export function SkuFields({ getInputProps, isExisting = false }: Props): ReactNode {
  const t = useTranslations()
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        <TextInput
          label={t('sku.skuId')}
          required
          readOnly={isExisting}
          data-autofocus={!isExisting || undefined}
          variant={isExisting ? 'filled' : 'default'}
          autoComplete="off"
          {...getInputProps('skuId')}
        />
        <TextInput
          label={t('sku.variantName')}
          data-autofocus
          placeholder={isExisting ? '' : t('sku.nameHint')}
          {...getInputProps('name')}
        />
        <DecimalField label={t('sku.price')} {...getInputProps('price')} />
        <CurrencyField label={t('orders.fields.currency')} {...getInputProps('currency')} />
        <TextInput
          label={t('sku.barcode')}
          description={t('sku.barcodeHint')}
          autoComplete="off"
          {...getInputProps('barcode')}
          // A scanner ends with Enter, which would submit the incomplete form.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
        <DecimalField
          label={t('sku.lowStockLevel')}
          description={t('sku.lowStockLevelHint')}
          inputMode="numeric"
          {...getInputProps('lowStockLevel')}
        />
      </SimpleGrid>
      <Checkbox
        label={t('sku.tracked')}
        description={t('sku.trackedHint')}
        {...getInputProps('tracked', { type: 'checkbox' })}
      />
    </>
  )
}
