import { Checkbox } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { useTranslations } from 'next-intl'
import { type ReactNode, useRef, useState } from 'react'
import type { Order } from '@/api/trpc.ts'

/** The most orders that one pick list accepts. */
export const MAX_SELECTED_ORDERS = 100

export interface Selection {
  orders: Order[]
  /** The page in view. */
  rows: Order[]
  has: (order: Order) => boolean
  set: (orders: Order[], selected: boolean) => void
  /** With `range`, also the rows between this one and the one toggled before it. */
  toggle: (order: Order, range: boolean) => void
}

/** The selection persists across pages, and resets when `scope` (the serialized filters) changes. */
export function useSelection(rows: Order[], scope: string): Selection {
  const t = useTranslations('bulk')
  const [state, setState] = useState({ scope, orders: [] as Order[] })
  const lastToggled = useRef('')
  if (state.scope !== scope) setState({ scope, orders: [] })
  const orders = state.orders.map((order) => rows.find(({ id }) => id === order.id) ?? order)
  const has = (order: Order): boolean => orders.some(({ id }) => id === order.id)

  function set(changed: Order[], selected: boolean): void {
    const next = selected
      ? [...orders, ...changed.filter((order) => !has(order))]
      : orders.filter((order) => !changed.some(({ id }) => id === order.id))
    if (next.length > MAX_SELECTED_ORDERS)
      notifications.show({ message: t('limit', { count: MAX_SELECTED_ORDERS }) })
    setState({ scope, orders: next.slice(0, MAX_SELECTED_ORDERS) })
  }

  function toggle(order: Order, range: boolean): void {
    const ends = [order.id, lastToggled.current].map((endId) => rows.findIndex(({ id }) => id === endId))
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

export function SelectRow({ selection, order }: { selection: Selection; order: Order }): ReactNode {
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
