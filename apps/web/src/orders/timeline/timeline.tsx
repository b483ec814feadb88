import { Alert, Box, Text, Timeline as MantineTimeline } from '@mantine/core'
import { isPositive } from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import type { Order } from '@/api/trpc.ts'
import { formatMoney } from '@/i18n/money.ts'
import { getImportPath } from '@/paths.ts'
import { Panel } from '@/ui/panel.tsx'
import { TextLink, Time } from '@/ui/values.tsx'
import { useFieldListFormatter } from '../use-field-list-formatter.ts'
import { LineChanges } from './line-changes.tsx'

type OrderEvent = NonNullable<Order['events']>[number]

export function Timeline({ order }: { order: Order }): ReactNode {
  const { events = [] } = order
  const t = useTranslations('timeline')
  return (
    <Panel title={t('title')}>
      <MantineTimeline bulletSize={10} lineWidth={2} mt={4}>
        {events.map((event) => (
          <MantineTimeline.Item key={event.id} mt={event === events[0] ? 0 : 'md'}>
            <TimelineEntry event={event} order={order} />
          </MantineTimeline.Item>
        ))}
      </MantineTimeline>
    </Panel>
  )
}

/** For a dialog: what has happened to the order since it opened, which the dialog itself covers. */
export function NewEvents({ order }: { order: Order }): ReactNode {
  const t = useTranslations('timeline')
  const { events = [] } = order
  const [seen] = useState(() => new Set(events.map(({ id }) => id)))
  const added = events.filter(({ id }) => !seen.has(id))
  if (added.length === 0) return null
  return (
    <Alert role="status" title={t('sinceOpened')} mt="sm">
      {added.map((event) => (
        <Box key={event.id} mt="xs">
          <TimelineEntry event={event} order={order} />
        </Box>
      ))}
    </Alert>
  )
}

function TimelineEntry({
  event: { type, data, actor, createdAt },
  order,
}: {
  event: OrderEvent
  order: Order
}): ReactNode {
  const t = useTranslations()
  const locale = useLocale()
  const formatFieldList = useFieldListFormatter()
  const shipment = order.shipments?.find(({ id }) => id === data.shipmentId)
  const payment = order.payments?.find(({ id }) => id === data.paymentId)
  const currency = payment?.currency ?? order.currency
  const credit = type === 'order.refunded' ? payment?.creditAmount : data.creditAmount
  const isRefundVoid = type === 'payment.voided' && payment?.kind === 'REFUND'
  const isPartialCancel = type === 'order.cancelled' && data.to !== 'CANCELLED'
  const notes = [
    // Every event of a held order carries its hold reason, so it is shown only when the hold begins.
    data.holdReason &&
      (type === 'order.held' || data.from !== 'ON_HOLD') &&
      t(`order.holds.${data.holdReason}.title`),
    data.fields && formatFieldList(data.fields),
    data.units && t('order.units', { units: data.units }),
    shipment && `${shipment.carrier} ${shipment.trackingNumber}`,
    data.amount && formatMoney(data.amount, currency, locale),
    credit && isPositive(credit) && t('returns.credited', { amount: formatMoney(credit, currency, locale) }),
    data.reason,
  ].filter(Boolean)

  return (
    <>
      <Text fw={500} lh="10px" mb={6}>
        {t(`timeline.${isRefundVoid ? 'refund.voided' : isPartialCancel ? 'order.restCancelled' : type}`)}
      </Text>
      {notes.length > 0 && <Text style={{ overflowWrap: 'anywhere' }}>{notes.join(' · ')}</Text>}
      {data.lines && <LineChanges changes={data.lines} />}
      <Text size="xs" c="dimmed">
        <Time value={createdAt} /> · {actor.name}
        {data.taskId && (
          <>
            {' · '}
            <TextLink href={getImportPath(data.taskId)}>{t('timeline.viewImport')}</TextLink>
          </>
        )}
      </Text>
    </>
  )
}
