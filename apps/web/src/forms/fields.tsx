import { Select, type SelectProps, TextInput, type TextInputProps } from '@mantine/core'
import { CURRENCIES } from '@waybill/api/schemas'
import { useLocale, useTranslations } from 'next-intl'
import { type ReactNode, useMemo } from 'react'
import { countryChoices } from '@/i18n/countries.ts'

/** Holds text, so that an amount never passes through a float. */
export function FigureField(props: TextInputProps): ReactNode {
  return (
    <TextInput inputMode="decimal" autoComplete="off" styles={{ input: { textAlign: 'right' } }} {...props} />
  )
}

export function SearchableSelect(props: SelectProps): ReactNode {
  return (
    <Select
      searchable
      // A form moves the focus to a faulty field, where an open list would cover the message.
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
  const countries = useMemo(() => countryChoices(locale), [locale])
  return <SearchableSelect data={countries} {...props} error={props.error && t('chooseCountry')} />
}
