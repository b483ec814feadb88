import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'

/** Many of these on a page share one batched request. */
export function Availability({ skuId, withName = false }: { skuId: string; withName?: boolean }): ReactNode {
  const t = useTranslations('stock')
  const { data } = useQuery(useTRPC().stock.get.queryOptions({ skuId }))
  if (!data) return '\u00a0'
  const availability = data.tracked ? t('availableCount', { count: data.available }) : t('untracked')
  return withName ? `${availability} · ${data.name}` : availability
}
