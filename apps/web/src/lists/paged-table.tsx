import { Box, Button } from '@mantine/core'
import type { UseQueryResult } from '@tanstack/react-query'
import { SearchX } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { EmptyState } from '@/ui/empty-state.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { DataTable, type TableProps } from './data-table.tsx'
import { Pager } from './pager.tsx'
import type { ListState } from './use-list-state.ts'

interface Props<Row> extends TableProps<Row> {
  list: ListState
  query: UseQueryResult<{ data: Row[]; page: { total?: number } }, unknown>
  /** Shown when there is nothing at all. */
  empty: ReactNode
  /** Given while the list has filters besides its search. */
  clearFilters?: () => void
}

/** A list procedure's result as a table, with loading, error and empty states. */
export function PagedTable<Row>({ list, query, empty, clearFilters, ...table }: Props<Row>): ReactNode {
  const t = useTranslations('lists')
  const { q, sort, page, size } = list.input

  function showAll(): void {
    list.search('')
    clearFilters?.()
  }

  return (
    <QueryBoundary query={query}>
      {({ data, page: { total = 0 } }) => {
        if (data.length > 0) {
          return (
            <Box
              aria-busy={query.isPlaceholderData}
              opacity={query.isPlaceholderData ? 0.6 : 1}
              style={{ transition: 'opacity 100ms 100ms' }}
            >
              <DataTable {...table} rows={data} sorter={{ sort, onSort: list.sortBy }} />
              <Pager page={page} size={size} total={total} onPageChange={list.setPage} />
            </Box>
          )
        }
        if (!q && !clearFilters && page === 1 && !query.isPlaceholderData) return empty
        return (
          <EmptyState icon={SearchX} title={t('noMatch')} description={t('noMatchDescription')}>
            <Button variant="default" onClick={showAll}>
              {t('showAll')}
            </Button>
          </EmptyState>
        )
      }}
    </QueryBoundary>
  )
}
