'use client'

import { Box, Button, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { RefreshCw, ScrollText, SearchX } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type LogEntry, useTRPC } from '@/api/trpc.ts'
import { CursorPager } from '@/lists/cursor-pager.tsx'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { KEEP_PREVIOUS_DATA } from '@/lists/use-list-state.ts'
import { getLogEntryPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { RequirePermission } from '@/session/require-permission.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { EmptyValue, TextLink, TruncatedText } from '@/ui/values.tsx'
import { Duration, HttpStatus, LogTime, TRANSPORT_NAMES } from './entry-fields.tsx'
import { FilterBar } from './filter-bar.tsx'
import { type LogFilters, useLogFilters } from './use-log-filters.ts'

export function RequestLogPage(): ReactNode {
  const t = useTranslations()
  const isOwner = useCan()('owner')
  const filters = useLogFilters()
  // Never on a timer: each read is itself logged, and the page would fill with its own.
  const query = useQuery(
    useTRPC().requestLogs.list.queryOptions(filters.input, { ...KEEP_PREVIOUS_DATA, enabled: isOwner }),
  )
  const columns = useColumns()
  const { cursor, setCursor } = filters

  return (
    <>
      <PageHeader title={t('nav.requestLog')} subtitle={t('requestLog.subtitle')}>
        {isOwner && (
          <Button
            variant="default"
            leftSection={<RefreshCw size={14} />}
            onClick={() => (cursor ? setCursor(null) : void query.refetch())}
          >
            {t('requestLog.refresh')}
          </Button>
        )}
      </PageHeader>
      <RequirePermission permission="owner">
        <FilterBar filters={filters} />
        <Panel flush>
          <QueryBoundary query={query}>
            {({ data, page }) => (
              <Box
                aria-busy={query.isFetching}
                opacity={query.isPlaceholderData ? 0.6 : 1}
                style={{ transition: 'opacity 100ms 100ms' }}
              >
                {data.length > 0 ? (
                  <DataTable
                    rows={data}
                    columns={columns}
                    getRowKey={({ id }) => id}
                    getRowHref={getLogEntryPath}
                  />
                ) : (
                  <NoEntries filters={filters} />
                )}
                <CursorPager
                  cursor={cursor}
                  next={page.nextCursor}
                  loading={query.isPlaceholderData}
                  onChange={setCursor}
                  rowCount={data.length}
                  pageSize={filters.pageSize}
                />
              </Box>
            )}
          </QueryBoundary>
        </Panel>
      </RequirePermission>
    </>
  )
}

function useColumns(): Column<LogEntry>[] {
  const t = useTranslations('requestLog')
  return [
    { header: t('status'), cell: ({ status }) => <HttpStatus status={status} /> },
    {
      header: t('request'),
      cell: (entry) => (
        <>
          <TextLink href={getLogEntryPath(entry)}>
            <TruncatedText>{`${entry.method} ${entry.path}`}</TruncatedText>
          </TextLink>
          {entry.error && (
            <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
              {entry.error.code}
            </Text>
          )}
        </>
      ),
    },
    { header: t('procedure'), visibleFrom: 'md', cell: ({ procedure }) => procedure ?? <EmptyValue /> },
    {
      header: t('caller'),
      visibleFrom: 'xs',
      cell: ({ caller }) => <TruncatedText>{caller?.name ?? t('unknownCaller')}</TruncatedText>,
    },
    { header: t('transport'), visibleFrom: 'lg', cell: ({ door }) => TRANSPORT_NAMES[door] },
    {
      header: t('duration'),
      visibleFrom: 'md',
      alignRight: true,
      cell: ({ durationMs }) => <Duration ms={durationMs} />,
    },
    { header: t('time'), alignRight: true, cell: ({ createdAt }) => <LogTime value={createdAt} /> },
  ]
}

function NoEntries({ filters: { values, clear, change } }: { filters: LogFilters }): ReactNode {
  const t = useTranslations('requestLog')
  if (values.requestId)
    return <EmptyState icon={SearchX} title={t('notFound')} description={t('notFoundDescription')} />
  if (clear) return <EmptyState icon={SearchX} title={t('noMatch')} description={t('noMatchDescription')} />
  return (
    <EmptyState icon={ScrollText} title={t('emptyTitle')} description={t('emptyDescription')}>
      <Button variant="default" onClick={() => change({ callers: 'all' })}>
        {t('showAllCallers')}
      </Button>
    </EmptyState>
  )
}
