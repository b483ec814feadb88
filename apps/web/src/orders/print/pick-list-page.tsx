'use client'

import { Alert } from '@mantine/core'
import { MAX_PICK_LIST_ORDERS, type PickList } from '@waybill/api/schemas'
import { sumQuantities } from '@waybill/domain'
import { PackageCheck } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useQueryState } from 'nuqs'
import type { ReactNode } from 'react'
import { EmptyState } from '@/ui/empty-state.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { Quantity, Time } from '@/ui/values.tsx'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import { groupBy } from '../lines/units.ts'
import { LostSelection } from './lost-selection.tsx'
import { OBSTACLES } from './obstacles.ts'
import { type NoticedOrder, OrderNotice } from './order-notice.tsx'
import { PrintHeader } from './print-header.tsx'
import classes from './print.module.css'
import { usePickList } from './use-pick-list.ts'
import { useSelectedIds } from './use-selected-ids.ts'

type Line = PickList['untracked'][number] & { location?: string | null }

export function PickListPage(): ReactNode {
  const t = useTranslations('print')
  const ids = useSelectedIds()
  return ids ? <SelectionPickList ids={ids} /> : <LostSelection title={t('pickList')} />
}

function SelectionPickList({ ids }: { ids: string[] }): ReactNode {
  const t = useTranslations()
  const [warehouse, setWarehouse] = useQueryState('warehouse')
  const query = usePickList(ids, warehouse ?? undefined)
  const lines = query.data ? [...query.data.picks, ...query.data.untracked] : []
  const leftOut = Math.max(ids.length - countOrders(lines), 0)
  const asOf = query.dataUpdatedAt

  return (
    <>
      <PrintHeader title={t('print.pickList')} orderIds={ids} ready={lines.length > 0}>
        <WarehouseField
          aria-label={t('stock.warehouse')}
          placeholder={t('stock.allWarehouses')}
          clearable
          value={warehouse}
          onChange={(code) => void setWarehouse(code)}
        />
      </PrintHeader>
      <QueryBoundary query={query}>
        {({ picks, untracked, skipped, hasMore }) => (
          <>
            <OrderNotice
              title={t('print.leftOut', { count: leftOut })}
              orders={skipped.map(toNoticedOrder)}
              missing={leftOut - skipped.length}
            />
            {hasMore && (
              <Alert color="orange" role="status" mb="md">
                {t('print.oldestOnly', { count: MAX_PICK_LIST_ORDERS })}
              </Alert>
            )}
            {lines.length === 0 && (
              <EmptyState
                icon={PackageCheck}
                title={t('print.nothingToPick')}
                description={t('print.nothingToPickDescription')}
              />
            )}
            {[...groupBy(picks, (pick) => pick.warehouse)].map(([code, warehousePicks]) => (
              <PickSheet key={code} title={code} picks={warehousePicks} asOf={asOf} />
            ))}
            {untracked.length > 0 && <PickSheet title={t('print.untracked')} picks={untracked} asOf={asOf} />}
          </>
        )}
      </QueryBoundary>
    </>
  )
}

function countOrders(picks: Line[]): number {
  return new Set(picks.map(({ orderId }) => orderId)).size
}

/** An unconfirmed order has its reservations, so only the chosen warehouse can keep it off the list. */
function toNoticedOrder({ orderId, orderNumber, status }: PickList['skipped'][number]): NoticedOrder {
  const obstacle = OBSTACLES[status]
  return {
    id: orderId,
    number: orderNumber,
    reason: !obstacle || obstacle === 'unconfirmed' ? 'elsewhere' : obstacle,
  }
}

/** One row for each SKU, so that its bin is visited once. The picks arrive sorted by bin. */
function PickSheet({ title, picks, asOf }: { title: string; picks: Line[]; asOf: number }): ReactNode {
  const t = useTranslations()
  return (
    <section className={classes.page} aria-label={title}>
      <header>
        <h2>
          {t('print.pickList')} · {title}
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
          {[...groupBy(picks, ({ skuId, itemId }) => skuId ?? itemId)].map(([key, skuPicks]) => (
            <tr key={key}>
              <td className={classes.code}>
                <b>{skuPicks[0].location ?? '—'}</b>
              </td>
              <td className={classes.code}>{skuPicks[0].skuId ?? '—'}</td>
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
