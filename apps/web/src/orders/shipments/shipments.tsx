import { Button, Group, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { Shipment, ShipmentAction } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { type Order, useTRPC } from '@/api/trpc.ts'
import { DialogButton, INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { getPackingSlipsPath } from '@/paths.ts'
import { Panel } from '@/ui/panel.tsx'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'
import { FulfillmentRow } from '../lines/fulfillment-row.tsx'
import { TrackingEventForm } from './tracking-event-form.tsx'
import { TrackingEvents } from './tracking-events.tsx'
import { VoidForm } from './void-form.tsx'

const TONES: Record<Shipment['status'] | NonNullable<Shipment['trackingStatus']>, Tone> = {
  SHIPPED: 'info',
  VOIDED: 'neutral',
  PRE_TRANSIT: 'pending',
  IN_TRANSIT: 'info',
  OUT_FOR_DELIVERY: 'info',
  DELIVERED: 'success',
  FAILURE: 'danger',
  UNKNOWN: 'neutral',
  RETURNING: 'warning',
  RETURNED: 'danger',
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
        const displayStatus = status === 'VOIDED' ? status : (trackingStatus ?? status)
        const shipmentTracking = tracking.data?.data.find(({ shipmentId }) => shipmentId === shipment.id)
        return (
          <FulfillmentRow
            key={shipment.id}
            record={shipment}
            title={`${carrier} ${trackingNumber}`}
            badge={<StatusBadge tone={TONES[displayStatus]}>{t(`statuses.${displayStatus}`)}</StatusBadge>}
            aside={status === 'SHIPPED' && <ShipmentActions order={order} shipment={shipment} />}
          >
            {shipmentTracking && <TrackingEvents tracking={shipmentTracking} />}
            {shipment.trackingAttribution && (
              <Text size="xs" c="dimmed" mt={4} lang="en">
                {shipment.trackingAttribution}
              </Text>
            )}
          </FulfillmentRow>
        )
      })}
    </Panel>
  )
}

function ShipmentActions({ order, shipment }: { order: Order; shipment: Shipment }): ReactNode {
  const t = useTranslations()
  const { id, trackingNumber: number, actions } = shipment
  const hasAction = (action: ShipmentAction): boolean => actions.some(({ name }) => name === action)
  return (
    <Group gap={0} mx={-7}>
      <Button
        {...INLINE_BUTTON_PROPS}
        component={Link}
        prefetch={false}
        href={getPackingSlipsPath([order.id], id)}
      >
        {t('print.packingSlip')}
      </Button>
      {hasAction('addTrackingEvent') && (
        <DialogButton
          {...INLINE_BUTTON_PROPS}
          label={t('shipments.addEvent')}
          title={t('shipments.eventTitle', { number })}
        >
          {(close) => <TrackingEventForm id={id} close={close} />}
        </DialogButton>
      )}
      {hasAction('void') && (
        <DialogButton
          {...INLINE_BUTTON_PROPS}
          label={t('shipments.void')}
          title={t('shipments.voidTitle', { number })}
        >
          {(close) => <VoidForm id={id} close={close} />}
        </DialogButton>
      )}
    </Group>
  )
}
