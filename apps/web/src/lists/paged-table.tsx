import { Box, Button } from '@mantine/core'
import type { UseQueryResult } from '@tanstack/react-query'
import { SearchX } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { DataTable, type TableProps } from './data-table.tsx'
import { Pager } from './pager.tsx'
import type { List } from './use-list.ts'

interface Props<Row> extends TableProps<Row> {
  list: List
  query: UseQueryResult<{ data: Row[]; page: { total?: number } }, unknown>
  /** Shown when there is nothing at all. */
  empty: ReactNode
  /** Given while the list has filters besides its search. */
  clearFilters?: () => void
}

/** The answer of a list procedure, in each of its states. */
export function PagedTable<Row>({ list, query, empty, clearFilters, ...table }: Props<Row>): ReactNode {
  const t = useTranslations('lists')
  const { q, sort, page, size } = list.input

  function showAll(): void {
    list.search('')
    clearFilters?.()
  }

  return (
    <Loaded query={query}>
      {({ data, page: { total = 0 } }) => {
        if (data.length > 0) {
          return (
            <Box
              aria-busy={query.isPlaceholderData}
              opacity={query.isPlaceholderData ? 0.6 : 1}
              style={{ transition: 'opacity 100ms 100ms' }}
            >
              <DataTable {...table} rows={data} sorter={{ sort, onSort: list.sortBy }} />
              <Pager page={page} size={size} total={total} onPage={list.turnTo} />
            </Box>
          )
        }
        if (!q && !clearFilters && page === 1 && !query.isPlaceholderData) return empty
        return (
          <EmptyState icon={SearchX} title={t('noMatch')} advice={t('noMatchAdvice')}>
            <Button variant="default" onClick={showAll}>
              {t('showAll')}
            </Button>
          </EmptyState>
        )
      }}
    </Loaded>
  )
}
