import { Button, CloseButton, Group, Paper, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { type ReactNode, useState } from 'react'
import type { Order } from '@/api/trpc.ts'
import { packingSlipsPath, pickListPath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { allows } from '../allows.ts'
import { BulkDialog } from './bulk-dialog.tsx'
import type { Selection } from './selection.tsx'
import { BULK_STEPS, type BulkStep } from './use-bulk-run.ts'

export function BulkBar({ selection: { orders, set } }: { selection: Selection }): ReactNode {
  const t = useTranslations()
  const mayWrite = useCan()('orders:write')
  // A copy, so that the dialog acts on the orders as they were seen, whatever the list does meanwhile.
  const [job, setJob] = useState<{ step: BulkStep; orders: Order[] }>()
  const ids = orders.map(({ id }) => id)

  function close(done: Order[]): void {
    set(done, false)
    setJob(undefined)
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
            {mayWrite &&
              BULK_STEPS.map((step) => (
                <Button
                  key={step}
                  variant="default"
                  disabled={!orders.some((order) => allows(order, step))}
                  onClick={() => setJob({ step, orders })}
                >
                  {t(`bulk.actions.${step}`)}
                </Button>
              ))}
            <Button variant="default" component={Link} prefetch={false} href={pickListPath(ids)}>
              {t('print.pickList')}
            </Button>
            <Button variant="default" component={Link} prefetch={false} href={packingSlipsPath(ids)}>
              {t('print.packingSlips')}
            </Button>
          </Group>
        </Paper>
      )}
      {job && <BulkDialog {...job} onClose={close} />}
    </>
  )
}
