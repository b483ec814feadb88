import { Checkbox, Select, SimpleGrid, TextInput } from '@mantine/core'
import type { UseFormReturnType } from '@mantine/form'
import { ENCODINGS } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { CurrencyField, SearchableSelect } from '@/forms/fields.tsx'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import type { ImportDraft } from './upload.ts'

interface Props {
  form: UseFormReturnType<ImportDraft>
}

export function BasicOptions({ form }: Props): ReactNode {
  const t = useTranslations('imports.options')
  if (form.values.kind === 'stock') {
    return (
      <WarehouseField
        label={t('warehouse')}
        description={t('warehouseHint')}
        {...form.getInputProps('warehouse')}
      />
    )
  }

  // Intl's list leaves out UTC, and may know the browser's own zone by another name.
  const zones = new Set(['UTC', form.values.timeZone, ...Intl.supportedValuesOf('timeZone')])
  return (
    <>
      <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="sm">
        <TextInput label={t('channel')} placeholder={t('fromFile')} {...form.getInputProps('channel')} />
        <CurrencyField
          label={t('currency')}
          placeholder={t('fromFile')}
          clearable
          {...form.getInputProps('currency')}
        />
        <SearchableSelect label={t('timeZone')} data={[...zones]} {...form.getInputProps('timeZone')} />
      </SimpleGrid>
      <Checkbox
        label={t('asHistory')}
        description={t('asHistoryHint')}
        {...form.getInputProps('asHistory', { type: 'checkbox' })}
      />
    </>
  )
}

/** Needed only when the file is ambiguous. */
export function AdvancedOptions({ form }: Props): ReactNode {
  const t = useTranslations('imports.options')
  const { kind } = form.values
  return (
    <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="sm">
      {kind === 'orders' && (
        <Select
          label={t('dateOrder')}
          placeholder={t('fromFile')}
          data={(['DMY', 'MDY'] as const).map((value) => ({ value, label: t(value) }))}
          clearable
          {...form.getInputProps('dateOrder')}
        />
      )}
      <Select
        label={t('decimalMark')}
        placeholder={t('fromFile')}
        data={(['point', 'comma'] as const).map((value) => ({ value, label: t(value) }))}
        clearable
        {...form.getInputProps('decimalMark')}
      />
      <Select
        label={t('encoding')}
        placeholder={t('fromFile')}
        data={[...ENCODINGS]}
        clearable
        {...form.getInputProps('encoding')}
      />
    </SimpleGrid>
  )
}
