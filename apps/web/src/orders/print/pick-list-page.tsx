'use client'

import { Alert } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { PickLine } from '@waybill/api/schemas'
import { sumQuantities } from '@waybill/domain'
import { PackageCheck } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useQueryState } from 'nuqs'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { Quantity, Time } from '@/ui/values.tsx'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import { MAX_SELECTED_ORDERS } from '../bulk/selection.tsx'
import { groupBy } from '../lines/units.ts'
import { PrintHeader, useOrderIds } from './print-header.tsx'
import classes from './print.module.css'

export function PickListPage(): ReactNode {
  const t = useTranslations()
  const ids = useOrderIds()
  const [warehouse, setWarehouse] = useQueryState('warehouse')
  const query = useQuery(
    useTRPC().shipments.pickList.queryOptions(
      { orderIds: ids.length > 0 ? ids : undefined, warehouse: warehouse ?? undefined },
      // Not cached, since a printed page cannot be refreshed.
      { gcTime: 0, trpc: { context: { skipBatch: true } } },
    ),
  )
  const picks = query.data?.picks ?? []
  const orders = countOrders(picks)
  const warning =
    ids.length > 0
      ? orders < ids.length && t('print.excluded', { count: ids.length - orders })
      : orders >= MAX_SELECTED_ORDERS && t('print.oldestOnly', { count: MAX_SELECTED_ORDERS })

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
      <QueryBoundary query={query}>
        {() =>
          picks.length === 0 ? (
            <EmptyState
              icon={PackageCheck}
              title={t('print.nothingToPick')}
              description={t('print.nothingToPickDescription')}
            />
          ) : (
            <>
              {warning && (
                <div className={classes.screenOnly}>
                  <Alert color="orange" role="status" mb="sm">
                    {warning}
                  </Alert>
                </div>
              )}
              {[...groupBy(picks, (pick) => pick.warehouse)].map(([code, warehousePicks]) => (
                <WarehousePickList
                  key={code}
                  warehouse={code}
                  picks={warehousePicks}
                  asOf={query.dataUpdatedAt}
                />
              ))}
            </>
          )
        }
      </QueryBoundary>
    </>
  )
}

function countOrders(picks: PickLine[]): number {
  return new Set(picks.map(({ orderId }) => orderId)).size
}

/** One row for each SKU, so that its bin is visited once. The picks arrive sorted by bin. */
function WarehousePickList({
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
    <section className={classes.page} aria-label={warehouse}>
      <header>
        <h2>
          {t('print.pickList')} · {warehouse}
        </h2>
        <span>
          {t('print.pickSummary', { orders: countOrders(picks), units: sumQuantities(picks) })} ·{' '}
          <Time value={new Date(asOf).toISOString()} />
        </span>
      </header>
      <table>
        <thead>
          <tr>
            <th>{t('print.bin')}</th>
            <th>{t('sku.skuId')}</th>
            <th>{t('sku.name')}</th>
            <th className={classes.numeric}>{t('orders.fields.quantity')}</th>
            <th className={classes.numeric}>{t('print.picked')}</th>
          </tr>
        </thead>
        <tbody>
          {[...groupBy(picks, ({ skuId }) => skuId ?? '')].map(([skuId, skuPicks]) => (
            <tr key={skuId}>
              <td className={classes.code}>
                <b>{skuPicks[0].location ?? '—'}</b>
              </td>
              <td className={classes.code}>{skuId}</td>
              <td className={classes.text}>
                {skuPicks[0].name}
                <small>
                  {[...groupBy(skuPicks, ({ orderNumber }) => `#${orderNumber}`)]
                    .map(([order, lines]) => `${order}\u00a0×\u00a0${sumQuantities(lines)}`)
                    .join(', ')}
                </small>
              </td>
              <td className={classes.numeric}>
                <b>
                  <Quantity value={sumQuantities(skuPicks)} />
                </b>
              </td>
              <td className={classes.numeric}>
                <span className={classes.checkbox} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  )
}
