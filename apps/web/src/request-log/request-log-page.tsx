'use client'

import { Box, Button, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { RefreshCw, ScrollText, SearchX } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type LogEntry, useTRPC } from '@/api/trpc.ts'
import { CursorPager } from '@/lists/cursor-pager.tsx'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { KEEP_ROWS } from '@/lists/use-list.ts'
import { logEntryPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { Requires } from '@/session/requires.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Absent, Clipped, TextLink } from '@/ui/values.tsx'
import { Arrival, DOOR_NAMES, Duration, HttpStatus } from './entry-values.tsx'
import { FilterBar } from './filter-bar.tsx'
import { type LogFilters, useLogFilters } from './use-log-filters.ts'

export function RequestLogPage(): ReactNode {
  const t = useTranslations()
  const isOwner = useCan()('owner')
  const filters = useLogFilters()
  // Never on a timer: each read is itself logged, and the page would fill with its own.
  const query = useQuery(
    useTRPC().requestLogs.list.queryOptions(filters.input, { ...KEEP_ROWS, enabled: isOwner }),
  )
  const columns = useColumns()
  const { cursor, turnTo } = filters

  return (
    <>
      <PageHeader title={t('nav.requestLog')} lead={t('requestLog.lead')}>
        {isOwner && (
          <Button
            variant="default"
            leftSection={<RefreshCw size={14} />}
            onClick={() => (cursor ? turnTo(null) : void query.refetch())}
          >
            {t('requestLog.refresh')}
          </Button>
        )}
      </PageHeader>
      <Requires right="owner">
        <FilterBar filters={filters} />
        <Panel flush>
          <Loaded query={query}>
            {({ data, page }) => (
              <Box
                aria-busy={query.isFetching}
                opacity={query.isPlaceholderData ? 0.6 : 1}
                style={{ transition: 'opacity 100ms 100ms' }}
              >
                {data.length > 0 ? (
                  <DataTable rows={data} columns={columns} keyOf={({ id }) => id} hrefOf={logEntryPath} />
                ) : (
                  <NoEntries filters={filters} />
                )}
                <CursorPager
                  cursor={cursor}
                  next={page.nextCursor}
                  busy={query.isPlaceholderData}
                  onTurn={turnTo}
                />
              </Box>
            )}
          </Loaded>
        </Panel>
      </Requires>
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
          <TextLink href={logEntryPath(entry)}>
            <Clipped>{`${entry.method} ${entry.path}`}</Clipped>
          </TextLink>
          {entry.error && (
            <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
              {entry.error.code}
            </Text>
          )}
        </>
      ),
    },
    { header: t('procedure'), from: 'md', cell: ({ procedure }) => procedure ?? <Absent /> },
    {
      header: t('caller'),
      from: 'xs',
      cell: ({ caller }) => <Clipped>{caller?.name ?? t('unknownCaller')}</Clipped>,
    },
    { header: t('door'), from: 'lg', cell: ({ door }) => DOOR_NAMES[door] },
    {
      header: t('duration'),
      from: 'md',
      right: true,
      cell: ({ durationMs }) => <Duration ms={durationMs} />,
    },
    { header: t('time'), right: true, cell: ({ createdAt }) => <Arrival value={createdAt} /> },
  ]
}

function NoEntries({ filters: { values, clear, change } }: { filters: LogFilters }): ReactNode {
  const t = useTranslations('requestLog')
  if (values.requestId)
    return <EmptyState icon={SearchX} title={t('notFound')} advice={t('notFoundAdvice')} />
  if (clear) return <EmptyState icon={SearchX} title={t('noMatch')} advice={t('noMatchAdvice')} />
  return (
    <EmptyState icon={ScrollText} title={t('none')} advice={t('noneAdvice')}>
      <Button variant="default" onClick={() => change({ callers: 'all' })}>
        {t('showEveryone')}
      </Button>
    </EmptyState>
  )
}
