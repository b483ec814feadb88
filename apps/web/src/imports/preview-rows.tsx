import { Card, Text } from '@mantine/core'
import type { ImportPreview } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { DataTable } from '@/lists/data-table.tsx'
import { OrderStatus } from '@/orders/order-status.tsx'
import { EmptyValue, Money, Quantity, Time } from '@/ui/values.tsx'

type PreviewOrder = ImportPreview['orders'][number]

/** The first orders or counts of a dry run, as they would be stored. */
export function PreviewRows({ preview: { orders, counts } }: { preview: ImportPreview }): ReactNode {
  const t = useTranslations('imports')
  if (orders.length + counts.length === 0) return null
  const title = t(orders.length > 0 ? 'preview.orders' : 'preview.counts')
  return (
    <section aria-label={title}>
      <Text fw={500} mb={4}>
        {title}
      </Text>
      <Card p={0}>
        {orders.length > 0 ? (
          <DataTable
            rows={orders}
            getRowKey={(order) => String(orders.indexOf(order))}
            columns={[
              { header: t('preview.order'), cell: (order) => <OrderSummary order={order} /> },
              { header: t('preview.lines'), visibleFrom: 'xs', cell: (order) => <Lines order={order} /> },
              {
                header: t('preview.total'),
                alignRight: true,
                cell: ({ status, totalAmount, currency }) => (
                  <>
                    <Text fw={500}>
                      <Money amount={totalAmount} currency={currency} />
                    </Text>
                    <OrderStatus status={status} />
                  </>
                ),
              },
            ]}
          />
        ) : (
          <DataTable
            rows={counts}
            getRowKey={(count) => String(counts.indexOf(count))}
            columns={[
              { header: t('mapping.fields.skuId'), cell: ({ skuId }) => skuId },
              { header: t('mapping.fields.warehouse'), cell: ({ warehouse }) => warehouse },
              {
                header: t('preview.before'),
                alignRight: true,
                cell: ({ before }) => <Quantity value={before} />,
              },
              {
                header: t('preview.after'),
                alignRight: true,
                cell: ({ onHand }) => <Quantity value={onHand} />,
              },
            ]}
          />
        )}
      </Card>
    </section>
  )
}

function OrderSummary({
  order: { channel, externalId, placedAt, shippingAddress },
}: {
  order: PreviewOrder
}): ReactNode {
  const { name, city, country } = shippingAddress ?? {}
  return (
    <>
      <Text fw={500}>{[channel, externalId].filter(Boolean).join(' ')}</Text>
      <Text size="xs" c="dimmed">
        <Time value={placedAt} />
      </Text>
      <Text size="xs" c="dimmed" maw={200} truncate>
        {[name, city, country].filter(Boolean).join(', ')}
      </Text>
    </>
  )
}

const MAX_PREVIEW_LINES = 3

function Lines({ order: { items, itemCount, currency } }: { order: PreviewOrder }): ReactNode {
  const t = useTranslations('imports.preview')
  if (itemCount === 0) return <EmptyValue />
  return (
    <>
      {items.slice(0, MAX_PREVIEW_LINES).map(({ skuId, name, quantity, unitPrice }, index) => (
        <Text key={index} size="xs" maw={220} truncate>
          <Quantity value={quantity} /> × <Money amount={unitPrice} currency={currency} /> {skuId ?? name}
        </Text>
      ))}
      {itemCount > MAX_PREVIEW_LINES && (
        <Text size="xs" c="dimmed">
          {t('moreLines', { count: itemCount - MAX_PREVIEW_LINES })}
        </Text>
      )}
    </>
  )
}
