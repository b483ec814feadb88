import { NativeSelect } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { parseAsNumberLiteral } from 'nuqs'
import type { ReactNode } from 'react'

export const MIN_PAGE_SIZE = 10
/** The most that the API returns at once. */
export const MAX_PAGE_SIZE = 100

const PAGE_SIZES: number[] = [MIN_PAGE_SIZE, 25, 50, MAX_PAGE_SIZE]

export const parseAsPageSize = parseAsNumberLiteral(PAGE_SIZES)

export function PageSizeField({
  size,
  onChange,
}: {
  size: number
  onChange: (size: number) => void
}): ReactNode {
  const t = useTranslations('lists')
  return (
    <NativeSelect
      size="xs"
      mr="auto"
      aria-label={t('pageSize')}
      data={PAGE_SIZES.map((count) => ({ value: String(count), label: t('perPage', { count }) }))}
      value={size}
      onChange={({ currentTarget }) => onChange(Number(currentTarget.value))}
    />
  )
}
