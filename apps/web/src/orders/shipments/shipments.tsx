import { Button, Group, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { Shipment } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { type Order, useTRPC } from '@/api/trpc.ts'
import { DialogButton, IN_ROW } from '@/forms/dialog.tsx'
import { packingSlipsPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { Panel } from '@/ui/panel.tsx'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'
import { MovementRecord } from '../detail/movement-record.tsx'
import { TrackingEventForm } from './tracking-event-form.tsx'
import { TrackingEvents } from './tracking-events.tsx'
import { VoidForm } from './void-form.tsx'

const TONES: Record<Shipment['status'] | NonNullable<Shipment['trackingStatus']>, Tone> = {
  SHIPPED: 'active',
  VOIDED: 'neutral',
  PRE_TRANSIT: 'waiting',
  IN_TRANSIT: 'active',
  OUT_FOR_DELIVERY: 'active',
  DELIVERED: 'good',
  FAILURE: 'bad',
  UNKNOWN: 'neutral',
}

export function Shipments({ order }: { order: Order }): ReactNode {
  const t = useTranslations('shipments')
  const { id, shipments = [] } = order
  const tracking = useQuery(
    useTRPC().shipments.tracking.queryOptions({ id, size: 100 }, { enabled: shipments.length > 0 }),
  )
  if (shipments.length === 0) return null

  return (
    <Panel title={t('title')} flush aside={tracking.isError && <Text c="dimmed">{t('trackingFailed')}</Text>}>
      {shipments.map((shipment) => {
        const { carrier, trackingNumber, status, trackingStatus } = shipment
        const shown = status === 'VOIDED' ? status : (trackingStatus ?? status)
        const trail = tracking.data?.data.find(({ shipmentId }) => shipmentId === shipment.id)
        return (
          <MovementRecord
            key={shipment.id}
            record={shipment}
            title={`${carrier} ${trackingNumber}`}
            badge={<StatusBadge tone={TONES[shown]}>{t(`statuses.${shown}`)}</StatusBadge>}
            aside={status === 'SHIPPED' && <ShipmentActions order={order} shipment={shipment} />}
          >
            {trail && <TrackingEvents tracking={trail} />}
          </MovementRecord>
        )
      })}
    </Panel>
  )
}

function ShipmentActions({ order, shipment }: { order: Order; shipment: Shipment }): ReactNode {
  const t = useTranslations()
  const mayWrite = useCan()('orders:write')
  const { id, trackingNumber: number } = shipment
  return (
    <Group gap={0} mx={-7}>
      <Button {...IN_ROW} component={Link} prefetch={false} href={packingSlipsPath([order.id], id)}>
        {t('print.packingSlip')}
      </Button>
      {mayWrite && (
        <DialogButton
          {...IN_ROW}
          label={t('shipments.addEvent')}
          title={t('shipments.eventTitle', { number })}
        >
          {(close) => <TrackingEventForm id={id} close={close} />}
        </DialogButton>
      )}
      {mayWrite && order.status !== 'COMPLETED' && (
        <DialogButton {...IN_ROW} label={t('shipments.void')} title={t('shipments.voidTitle', { number })}>
          {(close) => <VoidForm id={id} close={close} />}
        </DialogButton>
      )}
    </Group>
  )
}
