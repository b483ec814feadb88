import { Group, Pagination, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { MIN_PAGE_SIZE, PageSizeField } from './page-size.tsx'

interface Props {
  page: number
  size: number
  total: number
  onPageChange: (page: number) => void
  /** Given if the page size can be chosen. */
  onSizeChange?: (size: number) => void
}

export function Pager({ page, size, total, onPageChange, onSizeChange }: Props): ReactNode {
  const t = useTranslations('lists')
  return (
    <Group
      justify="space-between"
      gap="xs"
      px="sm"
      py={8}
      style={{ borderTop: '1px solid var(--border-subtle)' }}
    >
      <Text c="dimmed" role="status">
        {t('range', { first: (page - 1) * size + 1, last: Math.min(page * size, total), total })}
      </Text>
      {onSizeChange && total > MIN_PAGE_SIZE && <PageSizeField size={size} onChange={onSizeChange} />}
      <Pagination
        size="sm"
        gap={4}
        hideWithOnePage
        value={page}
        total={Math.ceil(total / size)}
        onChange={onPageChange}
        getItemProps={(number) => ({ 'aria-label': t('page', { number }) })}
        getControlProps={(control) => ({ 'aria-label': t(control === 'next' ? 'next' : 'previous') })}
      />
    </Group>
  )
}
