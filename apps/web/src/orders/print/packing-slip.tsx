import { Alert } from '@mantine/core'
import { useLocale, useTranslations } from 'next-intl'
import { Fragment, type ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { Quantity, Time } from '@/ui/values.tsx'
import { addressText } from '../address-text.ts'
import { groupBy, type Item, leftToShip, unitsOf } from '../lines/units.ts'
import classes from './paper.module.css'

/** Of a shipment, what is in it. Of an order, what is left to ship or, when nothing is, all that shipped. */
function enclosedOf(order: Order, shipmentId: string | null): (item: Item) => number {
  if (shipmentId === null) {
    return order.items.some(leftToShip) ? leftToShip : ({ shippedQuantity }) => shippedQuantity
  }
  const shipment = order.shipments?.find(({ id, status }) => id === shipmentId && status === 'SHIPPED')
  const byLine = groupBy(shipment?.items ?? [], ({ itemId }) => itemId)
  return ({ id }) => unitsOf(byLine.get(id) ?? [])
}

/** Without prices or the order's note: the parcel may be a gift, and the note may be for staff. */
export function PackingSlip({ order, shipmentId }: { order: Order; shipmentId: string | null }): ReactNode {
  const t = useTranslations()
  const locale = useLocale()
  const number = String(order.number)
  const shipment = order.shipments?.find(({ id }) => id === shipmentId)
  const enclosed = enclosedOf(order, shipmentId)
  const lines = order.items
    .map((item) => ({ ...item, ordered: item.quantity, quantity: enclosed(item) }))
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

  const facts: [string, ReactNode][] = [
    [t('orders.fields.placedAt'), <Time key="placed" value={order.placedAt} />],
    [t('orders.fields.channel'), order.channel],
    [t('orders.fields.externalId'), order.externalId],
    [t('shipments.carrier'), shipment?.carrier],
    [t('shipments.trackingNumber'), shipment?.trackingNumber],
  ]
  return (
    <section className={classes.sheet} aria-label={t('order.title', { number })}>
      <header>
        <h2>
          {t('print.packingSlip')} · {t('order.title', { number })}
        </h2>
        <span>{t('order.lines', { lines: lines.length, units: unitsOf(lines) })}</span>
      </header>
      <div className={classes.parties}>
        <div className={classes.address}>
          <small>{t('address.title')}</small>
          {order.shippingAddress ? addressText(order.shippingAddress, locale) : '—'}
        </div>
        <dl>
          {facts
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
            <th className={classes.figure}>{t('print.ordered')}</th>
            <th className={classes.figure}>{t('print.enclosed')}</th>
          </tr>
        </thead>
        <tbody>
          {lines.map(({ id, skuId, name, ordered, quantity }) => (
            <tr key={id}>
              <td className={classes.code}>{skuId ?? '—'}</td>
              <td className={classes.text}>{name}</td>
              <td className={classes.figure}>
                <Quantity value={ordered} />
              </td>
              <td className={classes.figure}>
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
