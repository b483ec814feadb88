import { Button } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { EMBEDS } from '@waybill/api/schemas'
import { Eraser } from 'lucide-react'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { useParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { problemOf } from '@/api/problem.ts'
import { type Order, useTRPC } from '@/api/trpc.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Loaded } from '@/ui/loaded.tsx'

/** The order that the address names. `fresh` waits for the server rather than start from a cached copy. */
export function LoadedOrder({
  fresh,
  children,
}: {
  fresh?: boolean
  children: (order: Order) => ReactNode
}): ReactNode {
  const t = useTranslations()
  const { id } = useParams<{ id: string }>()
  const query = useQuery(
    useTRPC().orders.get.queryOptions(
      fresh ? { id } : { id, embed: [...EMBEDS] },
      fresh ? { gcTime: 0 } : {},
    ),
  )

  // Checked first, since what was loaded before the erasure must not stay on screen.
  if (problemOf(query.error)?.status === 410) {
    return (
      <EmptyState icon={Eraser} title={t('order.erased')} advice={t('order.erasedAdvice')}>
        <Button variant="default" component={Link} href="/orders">
          {t('nav.orders')}
        </Button>
      </EmptyState>
    )
  }
  return <Loaded query={query}>{children}</Loaded>
}
