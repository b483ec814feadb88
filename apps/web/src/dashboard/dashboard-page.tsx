'use client'

import { Stack } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { NoOrders } from '@/orders/list/no-orders.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { LowStock } from './low-stock.tsx'
import { SalesPanel } from './sales-panel.tsx'
import { Waiting } from './waiting.tsx'

export function DashboardPage(): ReactNode {
  const t = useTranslations('nav')
  const hasOrders = useQuery(
    useTRPC().orders.list.queryOptions({ size: 1 }, { select: ({ data }) => data.length > 0 }),
  )
  return (
    <>
      <PageHeader title={t('dashboard')} />
      <Loaded query={hasOrders}>
        {(any) =>
          any ? (
            <Stack>
              <Waiting />
              <SalesPanel />
              <LowStock />
            </Stack>
          ) : (
            <Panel flush>
              <NoOrders />
            </Panel>
          )
        }
      </Loaded>
    </>
  )
}
