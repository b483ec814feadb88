import { Button, CloseButton, Group, Paper, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { type ReactNode, useState } from 'react'
import type { Order } from '@/api/trpc.ts'
import { getPackingSlipsPath, getPickListPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { hasAction } from '../allowed-actions.ts'
import { BulkDialog } from './bulk-dialog.tsx'
import type { Selection } from './selection.tsx'
import { BULK_ACTIONS, type BulkAction } from './use-bulk-action.ts'

export function BulkBar({ selection: { orders, set } }: { selection: Selection }): ReactNode {
  const t = useTranslations()
  const canWrite = useCan()('orders:write')
  // A copy, so that the dialog acts on the orders as they were seen, whatever the list does meanwhile.
  const [batch, setBatch] = useState<{ action: BulkAction; orders: Order[] }>()
  const ids = orders.map(({ id }) => id)

  function close(done: Order[]): void {
    set(done, false)
    setBatch(undefined)
  }

  return (
    <>
      {orders.length > 0 && (
        <Paper
          role="group"
          aria-label={t('bulk.bar')}
          withBorder
          shadow="md"
          pos="sticky"
          bottom={12}
          mx="auto"
          p={8}
          style={{ zIndex: 2 }}
        >
          <Group gap={6} justify="center">
            <CloseButton aria-label={t('bulk.clear')} onClick={() => set(orders, false)} />
            <Text role="status" fw={500} mr={6}>
              {t('bulk.selected', { count: orders.length })}
            </Text>
            {canWrite &&
              BULK_ACTIONS.map((action) => (
                <Button
                  key={action}
                  variant="default"
                  disabled={!orders.some((order) => hasAction(order, action))}
                  onClick={() => setBatch({ action, orders })}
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
          </Group>
        </Paper>
      )}
      {batch && <BulkDialog {...batch} onClose={close} />}
    </>
  )
}
