import { Box, Button, Skeleton } from '@mantine/core'
import type { UseQueryResult } from '@tanstack/react-query'
import { SearchX } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useEffect } from 'react'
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

/** A list procedure's result as a table, with its pager and its loading, error and empty states. */
export function PagedTable<Row>({ list, query, empty, clearFilters, ...table }: Props<Row>): ReactNode {
  const t = useTranslations()
  const { q, sort, page, size } = list.input
  const { setPage } = list
  const lastPage = Math.max(Math.ceil((query.data?.page.total ?? 0) / size), 1)
  // A cached page may be out of date, so this waits for the fresh one.
  const isPastEnd =
    query.data?.data.length === 0 && page > lastPage && !query.isFetching && !query.isPlaceholderData
  useEffect(() => {
    if (isPastEnd) setPage(lastPage)
  }, [isPastEnd, lastPage, setPage])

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
              <Pager
                page={page}
                size={size}
                total={total}
                onPageChange={setPage}
                onSizeChange={list.setSize}
              />
            </Box>
          )
        }
        const isFiltered = Boolean(q || clearFilters)
        // The rows are on another page, or this result belongs to filters that were just cleared.
        if (total > 0 || page > 1 || (query.isPlaceholderData && !isFiltered))
          return <Skeleton role="status" aria-label={t('states.loading')} height={18} m="md" w="35%" />
        if (!isFiltered) return empty
        return (
          <EmptyState icon={SearchX} title={t('lists.noMatch')} description={t('lists.noMatchDescription')}>
            <Button variant="default" onClick={showAll}>
              {t('lists.showAll')}
            </Button>
          </EmptyState>
        )
      }}
    </QueryBoundary>
  )
}
