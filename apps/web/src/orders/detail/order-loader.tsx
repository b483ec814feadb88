import { Button } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { EMBEDS } from '@waybill/api/schemas'
import { Eraser } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { useParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { getProblem } from '@/api/problem.ts'
import { type Order, useTRPC } from '@/api/trpc.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'

/** Loads the order in the URL. `skipCache` waits for the server instead of showing a cached copy. */
export function OrderLoader({
  skipCache,
  children,
}: {
  skipCache?: boolean
  children: (order: Order) => ReactNode
}): ReactNode {
  const t = useTranslations()
  const { id } = useParams<{ id: string }>()
  const query = useQuery(
    useTRPC().orders.get.queryOptions(
      skipCache ? { id } : { id, embed: [...EMBEDS] },
      skipCache ? { gcTime: 0 } : {},
    ),
  )

  // Checked first, since what was loaded before the erasure must not stay on screen.
  if (getProblem(query.error)?.status === 410) {
    return (
      <EmptyState icon={Eraser} title={t('order.erased')} description={t('order.erasedDescription')}>
        <Button variant="default" component={Link} href="/orders">
          {t('nav.orders')}
        </Button>
      </EmptyState>
    )
  }
  return <QueryBoundary query={query}>{children}</QueryBoundary>
}
