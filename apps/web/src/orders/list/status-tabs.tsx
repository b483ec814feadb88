import { UnstyledButton } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Order, type Outputs, useTRPC } from '@/api/trpc.ts'
import { Quantity } from '@/ui/values.tsx'
import { listStatusesAllowing } from '../allowed-actions.ts'
import classes from './status-tabs.module.css'
import type { OrderFilters } from './use-order-filters.ts'

interface Tab {
  label: 'all' | 'toShip' | `statuses.${Order['status']}`
  status: Order['status'][]
  /** Only tabs whose orders need action show a count. */
  count?: keyof Outputs['dashboard']['waiting']
}

const TABS: Tab[] = [
  { label: 'all', status: [] },
  { label: 'statuses.ON_HOLD', status: ['ON_HOLD'], count: 'onHold' },
  { label: 'statuses.PENDING', status: ['PENDING'], count: 'toConfirm' },
  { label: 'toShip', status: listStatusesAllowing('ship'), count: 'toShip' },
  { label: 'statuses.SHIPPED', status: ['SHIPPED'] },
  { label: 'statuses.COMPLETED', status: ['COMPLETED'] },
  { label: 'statuses.CANCELLED', status: ['CANCELLED'] },
]

export function findTab(selected: Order['status'][]): Tab | undefined {
  return TABS.find(({ status }) => status.join() === selected.toSorted().join())
}

export function StatusTabs({ filters, q }: { filters: OrderFilters; q: string }): ReactNode {
  const t = useTranslations('orders')
  const { data: waiting } = useQuery(useTRPC().dashboard.waiting.queryOptions())
  // The counts cover all orders, and would be misleading beside a filtered list.
  const isFiltered = Object.values({ ...filters.input, status: undefined, q }).some(Boolean)
  return (
    <div role="group" aria-label={t('fields.status')} className={classes.tabs}>
      {TABS.map((tab) => {
        const count = (!isFiltered && tab.count && waiting?.[tab.count]) || 0
        return (
          <UnstyledButton
            key={tab.label}
            className={classes.tab}
            aria-pressed={tab === findTab(filters.values.status)}
            onClick={() => filters.change({ status: tab.status })}
          >
            {t(tab.label)}
            {count > 0 && (
              <span className={classes.count}>
                <Quantity value={count} />
              </span>
            )}
          </UnstyledButton>
        )
      })}
    </div>
  )
}
