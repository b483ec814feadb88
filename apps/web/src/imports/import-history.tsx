import { useQuery } from '@tanstack/react-query'
import { Upload } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Task, useTRPC } from '@/api/trpc.ts'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { KEEP_PREVIOUS_DATA, useListState } from '@/lists/use-list-state.ts'
import { getImportPath } from '@/paths.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Panel } from '@/ui/panel.tsx'
import { EmptyValue, Quantity, TextLink, Time, TruncatedText } from '@/ui/values.tsx'
import { getImportResult } from './result.ts'
import { TaskStatus } from './task-status.tsx'

export function ImportHistory(): ReactNode {
  const t = useTranslations('imports')
  const list = useListState('-createdAt', 10)
  const query = useQuery(
    useTRPC().tasks.list.queryOptions(
      { ...list.input, type: 'IMPORT', dryRun: false },
      {
        ...KEEP_PREVIOUS_DATA,
        refetchInterval: ({ state }) =>
          state.data?.data.some(({ finishedAt }) => !finishedAt) ? 1000 : false,
      },
    ),
  )
  const columns: Column<Task>[] = [
    {
      header: t('file'),
      cell: ({ id, fileName }) => (
        <TextLink href={getImportPath(id)}>
          <TruncatedText>{fileName ?? t('unnamed')}</TruncatedText>
        </TextLink>
      ),
    },
    { header: t('status'), cell: (task) => <TaskStatus task={task} /> },
    { header: t('kind'), visibleFrom: 'md', cell: ({ kind }) => t(`kinds.${kind}`) },
    { header: t('started'), visibleFrom: 'xs', cell: ({ createdAt }) => <Time value={createdAt} /> },
    { header: t('by'), visibleFrom: 'lg', cell: ({ actor }) => actor.name },
    ...(['imported', 'skipped', 'failed'] as const).map((name): Column<Task> => ({
      header: t(`rows.${name}`),
      alignRight: true,
      visibleFrom: name === 'imported' ? undefined : 'md',
      cell: (task) => {
        const result = getImportResult(task)
        return result ? <Quantity value={result.rows[name]} /> : <EmptyValue />
      },
    })),
  ]
  return (
    <Panel title={t('historyTitle')} flush>
      <PagedTable
        list={list}
        query={query}
        columns={columns}
        getRowKey={({ id }) => id}
        getRowHref={({ id }) => getImportPath(id)}
        empty={<EmptyState icon={Upload} title={t('emptyTitle')} description={t('emptyDescription')} />}
      />
    </Panel>
  )
}
