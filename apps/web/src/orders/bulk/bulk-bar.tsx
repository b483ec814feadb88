import { Button } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { type ReactNode, useRef, useState } from 'react'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { useErrorMessage } from '@/api/use-error-message.ts'
import { MAX_PAGE_SIZE } from '@/lists/page-size.tsx'
import { SelectionBar } from '@/lists/selection-bar.tsx'
import { splitIntoBatches } from '@/lists/split-into-batches.ts'
import type { Selection } from '@/lists/use-selection.tsx'
import { getPackingSlipsPath, getPickListPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { hasAction } from '../allowed-actions.ts'
import { BULK_ACTIONS, type BulkAction } from './bulk-actions.ts'
import { BulkDialog } from './bulk-dialog.tsx'

export function BulkBar({ selection }: { selection: Selection<Order> }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const getErrorMessage = useErrorMessage()
  const canWrite = useCan()('orders:write')
  const { keys: ids, visibleRows, keysElsewhere, deselect } = selection
  const opener = useRef<HTMLElement>(null)
  const [opening, setOpening] = useState<BulkAction>()
  // A copy, so that the dialog acts on the orders as they were seen, whatever the list does meanwhile.
  const [batch, setBatch] = useState<{ action: BulkAction; orders: Order[] }>()

  async function readSelected(): Promise<Order[]> {
    const found = new Map(visibleRows.map((order) => [order.id, order]))
    const unseen = ids.filter((id) => !found.has(id))
    for (const some of splitIntoBatches(unseen, MAX_PAGE_SIZE)) {
      const { data } = await api.orders.list.query({ ids: some, size: MAX_PAGE_SIZE })
      for (const order of data) found.set(order.id, order)
    }
    const erased = ids.filter((id) => !found.has(id))
    if (erased.length > 0) {
      deselect(erased)
      notifications.show({ message: t('bulk.erased', { count: erased.length }) })
    }
    return ids.flatMap((id) => found.get(id) ?? [])
  }

  async function open(action: BulkAction): Promise<void> {
    if (opening) return
    setOpening(action)
    try {
      const orders = await readSelected()
      if (orders.length > 0) setBatch({ action, orders })
    } catch (error) {
      notifications.show({ color: 'red', message: getErrorMessage(error) })
    }
    setOpening(undefined)
  }

  function close(done: Order[]): void {
    // Orders that were confirmed are picked and shipped next.
    if (batch?.action !== 'confirm') deselect(done.map(({ id }) => id))
    setBatch(undefined)
    const button = opener.current
    requestAnimationFrame(() => (button?.matches(':enabled') ? button : button?.parentElement)?.focus())
  }

  return (
    <>
      <SelectionBar selection={selection} label={t('bulk.bar')}>
        {canWrite &&
          BULK_ACTIONS.map((action) => (
            <Button
              key={action}
              variant="default"
              loading={opening === action}
              disabled={
                visibleRows.length === ids.length && !visibleRows.some((order) => hasAction(order, action))
              }
              onClick={({ currentTarget }) => {
                opener.current = currentTarget
                void open(action)
              }}
            >
              {t(`bulk.actions.${action}`)}
            </Button>
          ))}
        <Button variant="default" component={Link} prefetch={false} href={getPickListPath(ids)}>
          {t('print.pickList')}
        </Button>
        <Button variant="default" component={Link} prefetch={false} href={getPackingSlipsPath(ids)}>
          {t('print.packingSlips')}
        </Button>
      </SelectionBar>
      {batch && <BulkDialog {...batch} selectedElsewhere={keysElsewhere.length} onClose={close} />}
    </>
  )
}
