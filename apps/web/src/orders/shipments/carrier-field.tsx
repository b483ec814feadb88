import { Autocomplete, type AutocompleteProps } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'

const STORAGE_KEY = 'waybill.carriers'

/** The carriers that this browser shipped with, the latest first. */
export function getRecentCarriers(): string[] {
  return localStorage.getItem(STORAGE_KEY)?.split('\n') ?? []
}

export function rememberCarrier(carrier: string): void {
  localStorage.setItem(STORAGE_KEY, [...new Set([carrier, ...getRecentCarriers()])].slice(0, 8).join('\n'))
}

export function CarrierField(props: AutocompleteProps): ReactNode {
  const t = useTranslations('shipments')
  return (
    <Autocomplete label={t('carrier')} required openOnFocus={false} data={getRecentCarriers()} {...props} />
  )
}
