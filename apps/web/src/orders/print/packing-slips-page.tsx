'use client'

import { Checkbox } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { PackageOpen } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useQueryState } from 'nuqs'
import { type ReactNode, useState } from 'react'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { LostSelection } from './lost-selection.tsx'
import { type NoticedOrder, OrderNotice } from './order-notice.tsx'
import { PackingSlip } from './packing-slip.tsx'
import { planSlip, type SlipPlan } from './plan-slips.ts'
import { PrintHeader } from './print-header.tsx'
import { IDS_PER_REQUEST, readInParts } from './read-in-parts.ts'
import { useSelectedIds } from './use-selected-ids.ts'

export function PackingSlipsPage(): ReactNode {
  const t = useTranslations('print')
  const ids = useSelectedIds()
  return ids ? <PackingSlips ids={ids} /> : <LostSelection title={t('packingSlips')} />
}

function PackingSlips({ ids }: { ids: string[] }): ReactNode {
  const t = useTranslations('print')
  const api = useTRPCClient()
  const [shipmentId] = useQueryState('shipment')
  const [includeAll, setIncludeAll] = useState(false)
  const embed = shipmentId === null ? undefined : 'shipments'
  const query = useQuery({
    queryKey: useTRPC().orders.list.queryKey({ ids, embed }),
    queryFn: async () => {
      const pages = await readInParts(ids, (part) =>
        api.orders.list.query({ ids: part, embed, size: IDS_PER_REQUEST }, { context: { skipBatch: true } }),
      )
      const byId = new Map(pages.flatMap(({ data }) => data).map((order) => [order.id, order]))
      return ids.flatMap((id) => byId.get(id) ?? [])
    },
    // Not cached, since a printed page cannot be refreshed.
    gcTime: 0,
  })

  // A shipment's slip is of a parcel that has left, whatever has become of its order.
  const plans = (query.data ?? []).map((order): SlipPlan =>
    shipmentId === null
      ? planSlip(order, ids.length === 1)
      : { order, obstacle: undefined, printed: 'always' },
  )
  const isPrinted = ({ printed }: SlipPlan): boolean =>
    printed === 'always' || (printed === 'onRequest' && includeAll)
  const slips = plans.filter(isPrinted)
  const leftOut = toNoticedOrders(plans.filter((plan) => !isPrinted(plan)))
  const marked = toNoticedOrders(slips)
  const missing = ids.length - plans.length
  const optional = plans.filter(({ printed }) => printed === 'onRequest').length

  return (
    <>
      <PrintHeader
        title={t(ids.length === 1 ? 'packingSlip' : 'packingSlips')}
        orderIds={ids}
        ready={slips.length > 0}
      >
        {optional > 0 && (
          <Checkbox
            label={t('includeAll', { count: optional })}
            checked={includeAll}
            onChange={({ currentTarget }) => setIncludeAll(currentTarget.checked)}
          />
        )}
      </PrintHeader>
      {ids.length === 0 && (
        <EmptyState icon={PackageOpen} title={t('noOrders')} description={t('noOrdersDescription')} />
      )}
      <QueryBoundary query={query}>
        {() => (
          <>
            <OrderNotice
              title={t('leftOut', { count: leftOut.length + missing })}
              orders={leftOut}
              missing={missing}
            />
            <OrderNotice title={t('marked', { count: marked.length })} orders={marked} />
            {slips.map(({ order, obstacle }) => (
              <PackingSlip key={order.id} order={order} shipmentId={shipmentId} obstacle={obstacle} />
            ))}
          </>
        )}
      </QueryBoundary>
    </>
  )
}

function toNoticedOrders(plans: SlipPlan[]): NoticedOrder[] {
  return plans.flatMap(({ order: { id, number }, obstacle }) =>
    obstacle ? { id, number, reason: obstacle } : [],
  )
}
