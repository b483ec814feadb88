import { useQuery } from '@tanstack/react-query'
import { Upload } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Task, useTRPC } from '@/api/trpc.ts'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { KEEP_ROWS, useList } from '@/lists/use-list.ts'
import { importPath } from '@/paths.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Absent, Clipped, Quantity, TextLink, Time } from '@/ui/values.tsx'
import { importResultOf } from './result.ts'
import { TaskStatus } from './task-status.tsx'

export function PastImports(): ReactNode {
  const t = useTranslations('imports')
  const list = useList('-createdAt', 10)
  const query = useQuery(
    useTRPC().tasks.list.queryOptions(
      { ...list.input, type: 'IMPORT', dryRun: false },
      {
        ...KEEP_ROWS,
        refetchInterval: ({ state }) =>
          state.data?.data.some(({ finishedAt }) => !finishedAt) ? 1000 : false,
      },
    ),
  )
  const columns: Column<Task>[] = [
    {
      header: t('file'),
      cell: ({ id, fileName }) => (
        <TextLink href={importPath(id)}>
          <Clipped>{fileName ?? t('unnamed')}</Clipped>
        </TextLink>
      ),
    },
    { header: t('status'), cell: (task) => <TaskStatus task={task} /> },
    { header: t('kind'), from: 'md', cell: ({ kind }) => t(`kinds.${kind}`) },
    { header: t('started'), from: 'xs', cell: ({ createdAt }) => <Time value={createdAt} /> },
    { header: t('by'), from: 'lg', cell: ({ actor }) => actor.name },
    ...(['imported', 'skipped', 'failed'] as const).map((name): Column<Task> => ({
      header: t(`rows.${name}`),
      right: true,
      from: name === 'imported' ? undefined : 'md',
      cell: (task) => {
        const result = importResultOf(task)
        return result ? <Quantity value={result.rows[name]} /> : <Absent />
      },
    })),
  ]
  return (
    <Panel title={t('past')} flush>
      <PagedTable
        list={list}
        query={query}
        columns={columns}
        keyOf={({ id }) => id}
        hrefOf={({ id }) => importPath(id)}
        empty={<EmptyState icon={Upload} title={t('none')} advice={t('noneAdvice')} />}
      />
    </Panel>
  )
}
