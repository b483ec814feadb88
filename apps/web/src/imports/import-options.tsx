import { Checkbox, Input, Select, SimpleGrid, TextInput } from '@mantine/core'
import type { UseFormReturnType } from '@mantine/form'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { CurrencyField, SearchableSelect } from '@/forms/fields.tsx'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import { type ImportDraft, MAPPED_FIELDS } from './upload.ts'

interface Props {
  form: UseFormReturnType<ImportDraft>
}

export function UsualOptions({ form }: Props): ReactNode {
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
        <TextInput label={t('channel')} {...form.getInputProps('channel')} />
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

/** Needed only when the file itself leaves a doubt. */
export function RareOptions({ form }: Props): ReactNode {
  const t = useTranslations('imports.options')
  const { kind } = form.values
  return (
    <>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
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
      </SimpleGrid>
      <Input.Wrapper
        label={t('mapping')}
        labelElement="div"
        description={t('mappingHint')}
        error={form.errors.mapping}
      >
        <SimpleGrid cols={2} spacing="xs" my={4}>
          {MAPPED_FIELDS[kind].map((field) => (
            <TextInput
              key={field}
              size="xs"
              label={t(`columns.${field}`)}
              placeholder={t('fromFile')}
              {...form.getInputProps(`mapping.${field}`)}
            />
          ))}
        </SimpleGrid>
      </Input.Wrapper>
    </>
  )
}
