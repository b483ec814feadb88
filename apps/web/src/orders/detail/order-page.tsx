'use client'

import { Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import type { Order } from '@/api/trpc.ts'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { TwoColumnLayout } from '@/ui/two-column-layout.tsx'
import { ActionDialog, type DialogAction } from '../actions/action-dialog.tsx'
import { AdjustedAmounts } from '../amounts.tsx'
import { OrderStatus } from '../order-status.tsx'
import { Payments } from '../payments/payments.tsx'
import { Returns } from '../returns/returns.tsx'
import { Shipments } from '../shipments/shipments.tsx'
import { Timeline } from '../timeline/timeline.tsx'
import { HoldNotice } from './hold-notice.tsx'
import { LineItems } from './line-items.tsx'
import { OrderActions } from './order-actions.tsx'
import { OrderDetails, ShippingAddress } from './order-details.tsx'
import { OrderLoader } from './order-loader.tsx'

export function OrderPage(): ReactNode {
  return <OrderLoader>{(order) => <OrderView key={order.id} order={order} />}</OrderLoader>
}

function OrderView({ order }: { order: Order }): ReactNode {
  const t = useTranslations()
  const [action, setAction] = useState<DialogAction | null>(null)
  return (
    <>
      <PageHeader
        title={t('order.title', { number: String(order.number) })}
        parent={{ label: t('nav.orders'), href: '/orders' }}
        badge={<OrderStatus status={order.status} />}
      >
        <OrderActions order={order} openDialog={setAction} />
      </PageHeader>
      <TwoColumnLayout
        sidebar={
          <>
            <Panel title={t('order.amounts')}>
              <AdjustedAmounts order={order} />
            </Panel>
            <Payments order={order} openDialog={setAction} />
            <ShippingAddress address={order.shippingAddress} />
            {order.note && (
              <Panel title={t('orders.fields.note')}>
                <Text style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>{order.note}</Text>
              </Panel>
            )}
            <OrderDetails order={order} />
          </>
        }
        footer={<Timeline order={order} />}
      >
        <HoldNotice order={order} />
        <Shipments order={order} />
        <Returns order={order} />
        <LineItems order={order} />
      </TwoColumnLayout>
      <ActionDialog action={action} order={order} close={() => setAction(null)} />
    </>
  )
}
