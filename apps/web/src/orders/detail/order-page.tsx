'use client'

import { Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { Columns } from '@/ui/columns.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Amounts } from '../amounts.tsx'
import { OrderStatus } from '../order-status.tsx'
import { OrderActions } from './actions.tsx'
import { HoldNotice } from './hold-notice.tsx'
import { Lines } from './lines.tsx'
import { Particulars, ShippingAddress } from './particulars.tsx'
import { Timeline } from './timeline.tsx'

export function OrderPage(): ReactNode {
  const t = useTranslations()
  const { id } = useParams<{ id: string }>()
  const query = useQuery(useTRPC().orders.get.queryOptions({ id, embed: 'events' }))

  return (
    <Loaded query={query}>
      {(order) => (
        <>
          <PageHeader
            title={t('order.title', { number: String(order.number) })}
            parent={{ label: t('nav.orders'), href: '/orders' }}
            badge={<OrderStatus status={order.status} />}
          >
            <OrderActions order={order} />
          </PageHeader>
          <Columns
            side={
              <>
                <Panel title={t('order.amounts')}>
                  <Amounts order={order} />
                </Panel>
                <Particulars order={order} />
                <ShippingAddress address={order.shippingAddress} />
                {order.note && (
                  <Panel title={t('orders.fields.note')}>
                    <Text style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>{order.note}</Text>
                  </Panel>
                )}
              </>
            }
          >
            <HoldNotice order={order} />
            <Lines order={order} />
            <Timeline events={order.events ?? []} />
          </Columns>
        </>
      )}
    </Loaded>
  )
}
