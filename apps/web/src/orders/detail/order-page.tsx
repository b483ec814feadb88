'use client'

import { Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import type { Order } from '@/api/trpc.ts'
import { Columns } from '@/ui/columns.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Amounts } from '../amounts.tsx'
import { OrderStatus } from '../order-status.tsx'
import { Payments } from '../payments/payments.tsx'
import { Returns } from '../returns/returns.tsx'
import { Shipments } from '../shipments/shipments.tsx'
import { type Step, StepDialog } from '../steps/step-dialog.tsx'
import { OrderActions } from './actions.tsx'
import { HoldNotice } from './hold-notice.tsx'
import { Lines } from './lines.tsx'
import { LoadedOrder } from './loaded-order.tsx'
import { Particulars, ShippingAddress } from './particulars.tsx'
import { Timeline } from './timeline.tsx'

export function OrderPage(): ReactNode {
  return <LoadedOrder>{(order) => <OrderView key={order.id} order={order} />}</LoadedOrder>
}

function OrderView({ order }: { order: Order }): ReactNode {
  const t = useTranslations()
  const [step, setStep] = useState<Step | null>(null)
  return (
    <>
      <PageHeader
        title={t('order.title', { number: String(order.number) })}
        parent={{ label: t('nav.orders'), href: '/orders' }}
        badge={<OrderStatus status={order.status} />}
      >
        <OrderActions order={order} open={setStep} />
      </PageHeader>
      <Columns
        side={
          <>
            <Panel title={t('order.amounts')}>
              <Amounts order={order} />
            </Panel>
            <Payments order={order} open={setStep} />
            <ShippingAddress address={order.shippingAddress} />
            {order.note && (
              <Panel title={t('orders.fields.note')}>
                <Text style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>{order.note}</Text>
              </Panel>
            )}
            <Particulars order={order} />
          </>
        }
      >
        <HoldNotice order={order} />
        <Shipments order={order} />
        <Returns order={order} />
        <Lines order={order} />
        <Timeline order={order} />
      </Columns>
      <StepDialog step={step} order={order} close={() => setStep(null)} />
    </>
  )
}
