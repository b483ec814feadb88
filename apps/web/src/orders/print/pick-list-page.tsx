'use client'

import { Alert } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { PickLine } from '@waybill/api/schemas'
import { PackageCheck } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useQueryState } from 'nuqs'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { Quantity, Time } from '@/ui/values.tsx'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import { MOST_ORDERS } from '../bulk/selection.tsx'
import { groupBy, unitsOf } from '../lines/units.ts'
import classes from './paper.module.css'
import { PrintHeader, useOrderIds } from './print-header.tsx'

export function PickListPage(): ReactNode {
  const t = useTranslations()
  const ids = useOrderIds()
  const [warehouse, setWarehouse] = useQueryState('warehouse')
  const query = useQuery(
    useTRPC().shipments.pickList.queryOptions(
      { orderIds: ids.length > 0 ? ids : undefined, warehouse: warehouse ?? undefined },
      // Never from the cache, since paper cannot be refreshed.
      { gcTime: 0, trpc: { context: { alone: true } } },
    ),
  )
  const picks = query.data?.picks ?? []
  const orders = ordersIn(picks)
  const caveat =
    ids.length > 0
      ? orders < ids.length && t('print.leftOut', { count: ids.length - orders })
      : orders >= MOST_ORDERS && t('print.oldestOnly', { count: MOST_ORDERS })

  return (
    <>
      <PrintHeader title={t('print.pickList')} ready={picks.length > 0}>
        <WarehouseField
          aria-label={t('stock.warehouse')}
          placeholder={t('stock.allWarehouses')}
          clearable
          value={warehouse}
          onChange={(code) => void setWarehouse(code)}
        />
      </PrintHeader>
      <Loaded query={query}>
        {() =>
          picks.length === 0 ? (
            <EmptyState
              icon={PackageCheck}
              title={t('print.nothingToPick')}
              advice={t('print.nothingToPickAdvice')}
            />
          ) : (
            <>
              {caveat && (
                <div className={classes.screenOnly}>
                  <Alert color="orange" role="status" mb="sm">
                    {caveat}
                  </Alert>
                </div>
              )}
              {[...groupBy(picks, (pick) => pick.warehouse)].map(([code, here]) => (
                <Sheet key={code} warehouse={code} picks={here} asOf={query.dataUpdatedAt} />
              ))}
            </>
          )
        }
      </Loaded>
    </>
  )
}

function ordersIn(picks: PickLine[]): number {
  return new Set(picks.map(({ orderId }) => orderId)).size
}

/** One row for each SKU, so that its bin is visited once. The picks arrive sorted by bin. */
function Sheet({
  warehouse,
  picks,
  asOf,
}: {
  warehouse: string
  picks: PickLine[]
  asOf: number
}): ReactNode {
  const t = useTranslations()
  return (
    <section className={classes.sheet} aria-label={warehouse}>
      <header>
        <h2>
          {t('print.pickList')} · {warehouse}
        </h2>
        <span>
          {t('print.pickSummary', { orders: ordersIn(picks), units: unitsOf(picks) })} ·{' '}
          <Time value={new Date(asOf).toISOString()} />
        </span>
      </header>
      <table>
        <thead>
          <tr>
            <th>{t('print.bin')}</th>
            <th>{t('sku.skuId')}</th>
            <th>{t('sku.name')}</th>
            <th className={classes.figure}>{t('orders.fields.quantity')}</th>
            <th className={classes.figure}>{t('print.picked')}</th>
          </tr>
        </thead>
        <tbody>
          {[...groupBy(picks, ({ skuId }) => skuId ?? '')].map(([skuId, same]) => (
            <tr key={skuId}>
              <td className={classes.code}>
                <b>{same[0].location ?? '—'}</b>
              </td>
              <td className={classes.code}>{skuId}</td>
              <td className={classes.text}>
                {same[0].name}
                <small>
                  {[...groupBy(same, ({ orderNumber }) => `#${orderNumber}`)]
                    .map(([order, lines]) => `${order}\u00a0×\u00a0${unitsOf(lines)}`)
                    .join(', ')}
                </small>
              </td>
              <td className={classes.figure}>
                <b>
                  <Quantity value={unitsOf(same)} />
                </b>
              </td>
              <td className={classes.figure}>
                <span className={classes.tick} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  )
}
