'use client'

import { SimpleGrid, Stack } from '@mantine/core'
import { skipToken, useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useQueryState } from 'nuqs'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { useCan } from '@/session/caller.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { ImportForm } from './import-form.tsx'
import { ImportHistory } from './import-history.tsx'
import { ImportReport } from './import-report.tsx'

export function ImportsPage(): ReactNode {
  const t = useTranslations()
  const can = useCan()
  const canImport = can('orders:write') || can('stock:write')
  const [id, setTaskId] = useQueryState('task')
  const query = useQuery(
    useTRPC().tasks.get.queryOptions(id ? { id } : skipToken, {
      refetchInterval: ({ state }) => (state.data?.finishedAt === null ? 500 : false),
    }),
  )

  return (
    <>
      <PageHeader title={t('nav.imports')} subtitle={t('imports.subtitle')} />
      <Stack>
        {(canImport || id) && (
          <SimpleGrid cols={{ base: 1, lg: canImport && id ? 2 : 1 }} style={{ alignItems: 'start' }}>
            {canImport && (
              <ImportForm displayedTask={query.data} onStart={(task) => void setTaskId(task.id)} />
            )}
            {id && <QueryBoundary query={query}>{(task) => <ImportReport task={task} />}</QueryBoundary>}
          </SimpleGrid>
        )}
        <ImportHistory />
      </Stack>
    </>
  )
}
