import { Button, Skeleton, Stack } from '@mantine/core'
import type { UseQueryResult } from '@tanstack/react-query'
import { SearchX, TriangleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { getProblem, isTransient } from '@/api/problem.ts'
import { EmptyState } from './empty-state.tsx'

interface Props<Data> {
  query: UseQueryResult<Data, unknown>
  children: (data: Data) => ReactNode
}

/** The loading and error states of a query. What was loaded stays while a refresh fails. */
export function QueryBoundary<Data>({ query, children }: Props<Data>): ReactNode {
  const t = useTranslations('states')
  if (query.data !== undefined) return children(query.data)
  if (query.isPending) {
    return (
      <Stack role="status" aria-label={t('loading')} gap="sm" p="md">
        {['35%', '100%', '100%', '70%'].map((width, index) => (
          <Skeleton key={index} height={18} width={width} />
        ))}
      </Stack>
    )
  }

  const problem = getProblem(query.error)
  return (
    <div role="alert">
      <EmptyState
        icon={problem?.status === 404 ? SearchX : TriangleAlert}
        title={problem?.title ?? t('failed')}
        description={problem?.errors[0]?.detail ?? problem?.detail ?? t('unreachable')}
      >
        {isTransient(query.error) && (
          <Button variant="default" onClick={() => void query.refetch()}>
            {t('retry')}
          </Button>
        )}
      </EmptyState>
    </div>
  )
}
