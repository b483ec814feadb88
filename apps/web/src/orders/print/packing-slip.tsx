import { Alert } from '@mantine/core'
import { countLeftToShip, hasUnitsToShip, sumQuantities } from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import { Fragment, type ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { Quantity, Time } from '@/ui/values.tsx'
import { formatAddress } from '../format-address.ts'
import { groupBy, type Item } from '../lines/units.ts'
import type { Obstacle } from './obstacles.ts'
import classes from './print.module.css'

/** For a shipment, its contents. For an order, the unshipped units or, if there are none, the shipped ones. */
function createPackedQuantityGetter(order: Order, shipmentId: string | null): (item: Item) => number {
  if (shipmentId === null) {
    return hasUnitsToShip(order.items) ? countLeftToShip : ({ shippedQuantity }) => shippedQuantity
  }
  const shipment = order.shipments?.find(({ id, status }) => id === shipmentId && status === 'SHIPPED')
  const byLine = groupBy(shipment?.items ?? [], ({ itemId }) => itemId)
  return ({ id }) => sumQuantities(byLine.get(id) ?? [])
}

interface Props {
  order: Order
  shipmentId: string | null
  obstacle: Obstacle | undefined
}

/** Without prices or the order's note: the parcel may be a gift, and the note may be for staff. */
export function PackingSlip({ order, shipmentId, obstacle }: Props): ReactNode {
  const t = useTranslations()
  const locale = useLocale()
  const number = String(order.number)
  const shipment = order.shipments?.find(({ id }) => id === shipmentId)
  const getPackedQuantity = createPackedQuantityGetter(order, shipmentId)
  const lines = order.items
    .map((item) => ({ ...item, ordered: item.quantity, quantity: getPackedQuantity(item) }))
    .filter(({ quantity }) => quantity > 0)
  if (lines.length === 0) {
    return (
      <div className={classes.screenOnly}>
        <Alert color="orange" role="status" mb="md">
          {t('print.nothingToPack', { number })}
        </Alert>
      </div>
    )
  }

  const details: [string, ReactNode][] = [
    [t('orders.fields.placedAt'), <Time key="placed" value={order.placedAt} />],
    [t('orders.fields.channel'), order.channel],
    [t('orders.fields.externalId'), order.externalId],
    [t('shipments.carrier'), shipment?.carrier],
    [t('shipments.trackingNumber'), shipment?.trackingNumber],
  ]
  return (
    <section className={classes.page} aria-label={t('order.title', { number })}>
      {obstacle && <p className={classes.mark}>{t(`print.marks.${obstacle}`)}</p>}
      <header>
        <h2>
          {t('print.packingSlip')} · {t('order.title', { number })}
        </h2>
        <span>{t('order.lines', { lines: lines.length, units: sumQuantities(lines) })}</span>
      </header>
      <div className={classes.summary}>
        <div className={classes.address}>
          <small>{t('address.title')}</small>
          {order.shippingAddress ? formatAddress(order.shippingAddress, locale) : '—'}
        </div>
        <dl>
          {details
            .filter(([, value]) => Boolean(value))
            .map(([label, value]) => (
              <Fragment key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </Fragment>
            ))}
        </dl>
      </div>
      <table>
        <thead>
          <tr>
            <th>{t('sku.skuId')}</th>
            <th>{t('sku.name')}</th>
            <th className={classes.numeric}>{t('print.ordered')}</th>
            <th className={classes.numeric}>{t('print.packed')}</th>
          </tr>
        </thead>
        <tbody>
          {lines.map(({ id, skuId, name, ordered, quantity }) => (
            <tr key={id}>
              <td className={classes.code}>{skuId ?? '—'}</td>
              <td className={classes.text}>{name}</td>
              <td className={classes.numeric}>
                <Quantity value={ordered} />
              </td>
              <td className={classes.numeric}>
                <b>
                  <Quantity value={quantity} />
                </b>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  )
}
