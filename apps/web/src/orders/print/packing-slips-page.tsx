'use client'

import { useQueries } from '@tanstack/react-query'
import { PackageOpen } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useQueryState } from 'nuqs'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { MAX_SELECTED_ORDERS } from '../bulk/selection.tsx'
import { PackingSlip } from './packing-slip.tsx'
import { PrintHeader, useOrderIds } from './print-header.tsx'
import classes from './print.module.css'

export function PackingSlipsPage(): ReactNode {
  const t = useTranslations('print')
  const trpc = useTRPC()
  const ids = useOrderIds().slice(0, MAX_SELECTED_ORDERS)
  const [shipmentId] = useQueryState('shipment')
  const queries = useQueries({
    // Not cached, since a printed page cannot be refreshed.
    queries: ids.map((id) => trpc.orders.get.queryOptions({ id, embed: 'shipments' }, { gcTime: 0 })),
  })

  return (
    <>
      <PrintHeader
        title={t(ids.length === 1 ? 'packingSlip' : 'packingSlips')}
        ready={queries.some(({ data }) => data) && !queries.some(({ isPending }) => isPending)}
      />
      {ids.length === 0 && (
        <EmptyState icon={PackageOpen} title={t('noOrders')} description={t('noOrdersDescription')} />
      )}
      {queries.map((query, index) =>
        query.data ? (
          <PackingSlip key={ids[index]} order={query.data} shipmentId={shipmentId} />
        ) : (
          <div key={ids[index]} className={classes.screenOnly}>
            <QueryBoundary query={query}>{() => null}</QueryBoundary>
          </div>
        ),
      )}
    </>
  )
}
