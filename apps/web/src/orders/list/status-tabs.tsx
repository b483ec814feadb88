import { UnstyledButton } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { ORDER_STATUSES } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Order, useTRPC } from '@/api/trpc.ts'
import { KEEP_ROWS } from '@/lists/use-list.ts'
import { Quantity } from '@/ui/values.tsx'
import classes from './status-tabs.module.css'
import type { OrderFilters } from './use-order-filters.ts'

/** Only the statuses that wait for someone are worth a count. */
const WAITING: Order['status'][] = ['ON_HOLD', 'PENDING', 'CONFIRMED']

export function StatusTabs({ filters, q }: { filters: OrderFilters; q: string }): ReactNode {
  const t = useTranslations('orders')
  return (
    <div role="group" aria-label={t('fields.status')} className={classes.tabs}>
      {[null, ...ORDER_STATUSES].map((status) => (
        <UnstyledButton
          key={status ?? 'all'}
          className={classes.tab}
          aria-pressed={status === filters.values.status}
          onClick={() => filters.change({ status })}
        >
          {status ? t(`statuses.${status}`) : t('all')}
          {status && WAITING.includes(status) && <Count input={{ ...filters.input, q, status }} />}
        </UnstyledButton>
      ))}
    </div>
  )
}

function Count({ input }: Pick<OrderFilters, 'input'>): ReactNode {
  const { data } = useQuery(
    // Outside the batch, so that the list does not wait for its counts.
    useTRPC().orders.list.queryOptions(
      { ...input, page: 1, size: 1 },
      { ...KEEP_ROWS, trpc: { context: { alone: true } } },
    ),
  )
  const total = data?.page.total ?? 0
  return (
    total > 0 && (
      <span className={classes.count}>
        <Quantity value={total} />
      </span>
    )
  )
}
