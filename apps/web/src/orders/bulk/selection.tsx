import { Checkbox } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { useTranslations } from 'next-intl'
import { type ReactNode, useRef, useState } from 'react'
import type { Order } from '@/api/trpc.ts'

/** What one pick list takes. */
export const MOST_ORDERS = 100

export interface Selection {
  orders: Order[]
  /** The page in view. */
  rows: Order[]
  has: (order: Order) => boolean
  set: (orders: Order[], selected: boolean) => void
  /** With `range`, also the rows between this one and the one toggled before it. */
  toggle: (order: Order, range: boolean) => void
}

/** Lasts from page to page, and ends when the list's filters, summed up in `scope`, change. */
export function useSelection(rows: Order[], scope: string): Selection {
  const t = useTranslations('bulk')
  const [kept, keep] = useState({ scope, orders: [] as Order[] })
  const lastToggled = useRef('')
  if (kept.scope !== scope) keep({ scope, orders: [] })
  const orders = kept.orders.map((order) => rows.find(({ id }) => id === order.id) ?? order)
  const has = (order: Order): boolean => orders.some(({ id }) => id === order.id)

  function set(changed: Order[], selected: boolean): void {
    const next = selected
      ? [...orders, ...changed.filter((order) => !has(order))]
      : orders.filter((order) => !changed.some(({ id }) => id === order.id))
    if (next.length > MOST_ORDERS) notifications.show({ message: t('most', { count: MOST_ORDERS }) })
    keep({ scope, orders: next.slice(0, MOST_ORDERS) })
  }

  function toggle(order: Order, range: boolean): void {
    const ends = [order.id, lastToggled.current].map((wanted) => rows.findIndex(({ id }) => id === wanted))
    set(
      range && !ends.includes(-1) ? rows.slice(Math.min(...ends), Math.max(...ends) + 1) : [order],
      !has(order),
    )
    lastToggled.current = order.id
  }

  return { orders, rows, has, set, toggle }
}

export function SelectAll({ selection: { rows, has, set } }: { selection: Selection }): ReactNode {
  const t = useTranslations('bulk')
  const all = rows.every(has)
  return (
    <Checkbox
      size="xs"
      aria-label={t('selectAll')}
      checked={all}
      indeterminate={!all && rows.some(has)}
      onChange={() => set(rows, !all)}
    />
  )
}

export function SelectOne({ selection, order }: { selection: Selection; order: Order }): ReactNode {
  const t = useTranslations('bulk')
  return (
    <Checkbox
      size="xs"
      aria-label={t('select', { number: String(order.number) })}
      checked={selection.has(order)}
      onChange={({ nativeEvent }) =>
        selection.toggle(order, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
      }
    />
  )
}
