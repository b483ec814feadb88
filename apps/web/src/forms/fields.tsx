import { type ComboboxItem, Select, type SelectProps, TextInput, type TextInputProps } from '@mantine/core'
import { CURRENCIES, parseCountry } from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import { type KeyboardEvent, type ReactNode, useMemo } from 'react'
import { flushSync } from 'react-dom'
import { listCountryOptions } from '@/i18n/countries.ts'
import { includesText } from '@/i18n/includes-text.ts'

/** Holds text, so that an amount never passes through a float. */
export function DecimalField(props: TextInputProps): ReactNode {
  return (
    <TextInput inputMode="decimal" autoComplete="off" styles={{ input: { textAlign: 'right' } }} {...props} />
  )
}

interface SearchableSelectProps extends SelectProps {
  data: readonly (ComboboxItem | string)[]
  /** The value that this text stands for, besides an option's own label. */
  parse?: (text: string) => string | undefined
}

/** Tab takes the highlighted option, as Enter does. Leaving the field another way takes an exact match. */
export function SearchableSelect({ data: given, parse, ...props }: SearchableSelectProps): ReactNode {
  const data = useMemo(
    () => given.map((each) => (typeof each === 'string' ? { value: each, label: each } : each)),
    [given],
  )

  function findExact(text: string): ComboboxItem | undefined {
    const value = parse?.(text)
    return data.find(
      (option) => option.value === value || option.label.toLowerCase() === text.trim().toLowerCase(),
    )
  }

  function listMatches(text: string): ComboboxItem[] {
    const exact = findExact(text)
    const others = data.filter((option) => option !== exact && includesText(option.label, text))
    return exact ? [exact, ...others] : others
  }

  function choose(option: ComboboxItem | undefined): void {
    if (option && option.value !== props.value) props.onChange?.(option.value, option)
  }

  function chooseOnTab({ key, currentTarget: input }: KeyboardEvent<HTMLInputElement>): void {
    if (key !== 'Tab' || input.ariaExpanded !== 'true') return
    const list = document.getElementById(input.getAttribute('aria-controls') ?? '')
    const highlighted = list?.querySelector('[data-combobox-selected]')?.getAttribute('value')
    const option = data.find(({ value }) => value === highlighted)
    // Rendered at once, so that the blur that follows sees the option's label in the field.
    flushSync(() => choose(option ?? (input.value.trim() ? listMatches(input.value)[0] : undefined)))
  }

  return (
    <Select
      searchable
      data={data}
      filter={({ search }) => listMatches(search)}
      // A form focuses its first invalid field, where an open dropdown would cover the error.
      openOnFocus={false}
      selectFirstOptionOnChange
      allowDeselect={false}
      {...props}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onKeyDown={chooseOnTab}
      onBlur={({ currentTarget }) => choose(findExact(currentTarget.value))}
    />
  )
}

export function CurrencyField(props: SelectProps): ReactNode {
  return <SearchableSelect {...props} data={CURRENCIES} />
}

export function CountryField(props: SelectProps): ReactNode {
  const t = useTranslations('address')
  const locale = useLocale()
  const countries = useMemo(() => listCountryOptions(locale), [locale])
  return (
    <SearchableSelect
      {...props}
      data={countries}
      parse={parseCountry}
      error={props.error && t('chooseCountry')}
    />
  )
}
