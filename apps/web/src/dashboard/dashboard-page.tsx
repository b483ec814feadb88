'use client'

import { Stack } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { NoOrders } from '@/orders/list/no-orders.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { ActionItems } from './action-items.tsx'
import { LowStock } from './low-stock.tsx'
import { SalesPanel } from './sales-panel.tsx'

export function DashboardPage(): ReactNode {
  const t = useTranslations('nav')
  const hasOrders = useQuery(
    useTRPC().orders.list.queryOptions({ size: 1 }, { select: ({ data }) => data.length > 0 }),
  )
  return (
    <>
      <PageHeader title={t('dashboard')} />
      <QueryBoundary query={hasOrders}>
        {(exists) =>
          exists ? (
            <Stack>
              <ActionItems />
              <SalesPanel />
              <LowStock />
            </Stack>
          ) : (
            <Panel flush>
              <NoOrders />
            </Panel>
          )
        }
      </QueryBoundary>
    </>
  )
}
