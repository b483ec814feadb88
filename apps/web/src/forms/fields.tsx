import { Select, type SelectProps, TextInput, type TextInputProps } from '@mantine/core'
import { CURRENCIES } from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import { type ReactNode, useMemo } from 'react'
import { listCountryOptions } from '@/i18n/countries.ts'

/** Holds text, so that an amount never passes through a float. */
export function DecimalField(props: TextInputProps): ReactNode {
  return (
    <TextInput inputMode="decimal" autoComplete="off" styles={{ input: { textAlign: 'right' } }} {...props} />
  )
}

export function SearchableSelect(props: SelectProps): ReactNode {
  return (
    <Select
      searchable
      // A form focuses its first invalid field, where an open dropdown would cover the error.
      openOnFocus={false}
      selectFirstOptionOnChange
      allowDeselect={false}
      {...props}
      onFocus={({ currentTarget }) => currentTarget.select()}
    />
  )
}

export function CurrencyField(props: SelectProps): ReactNode {
  return <SearchableSelect data={CURRENCIES} {...props} />
}

export function CountryField(props: SelectProps): ReactNode {
  const t = useTranslations('address')
  const locale = useLocale()
  const countries = useMemo(() => listCountryOptions(locale), [locale])
  return <SearchableSelect data={countries} {...props} error={props.error && t('chooseCountry')} />
}
