'use client'

import { SimpleGrid, Stack } from '@mantine/core'
import { skipToken, useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useQueryState } from 'nuqs'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { useCan } from '@/session/caller.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { ImportForm } from './import-form.tsx'
import { ImportReport } from './import-report.tsx'
import { PastImports } from './past-imports.tsx'

export function ImportsPage(): ReactNode {
  const t = useTranslations()
  const can = useCan()
  const canImport = can('orders:write') || can('stock:write')
  const [id, show] = useQueryState('task')
  const query = useQuery(
    useTRPC().tasks.get.queryOptions(id ? { id } : skipToken, {
      refetchInterval: ({ state }) => (state.data?.finishedAt === null ? 500 : false),
    }),
  )

  return (
    <>
      <PageHeader title={t('nav.imports')} lead={t('imports.lead')} />
      <Stack>
        {(canImport || id) && (
          <SimpleGrid cols={{ base: 1, lg: canImport && id ? 2 : 1 }} style={{ alignItems: 'start' }}>
            {canImport && <ImportForm shown={query.data} onStart={(task) => void show(task.id)} />}
            {id && <Loaded query={query}>{(task) => <ImportReport task={task} />}</Loaded>}
          </SimpleGrid>
        )}
        <PastImports />
      </Stack>
    </>
  )
}
