import { Text } from '@mantine/core'
import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Outputs, type Stock, useTRPC } from '@/api/trpc.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { getSkuPath, LOW_STOCK_PATH } from '@/paths.ts'
import { useSkuColumns } from '@/skus/sku-columns.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { Quantity, TextLink } from '@/ui/values.tsx'

export function useLowStock(): UseQueryResult<Outputs['stock']['list'], unknown> {
  return useQuery(useTRPC().stock.list.queryOptions({ low: true, sort: 'skuId', page: 1, size: 8 }))
}

export function LowStock(): ReactNode {
  const t = useTranslations()
  const query = useLowStock()
  const columns: Column<Stock>[] = [
    ...useSkuColumns(),
    {
      header: t('sku.lowStockLevel'),
      alignRight: true,
      cell: ({ lowStockLevel }) => <Quantity value={lowStockLevel ?? 0} />,
    },
    {
      header: t('stock.available'),
      alignRight: true,
      cell: ({ available }) => <Quantity value={available} />,
    },
  ]
  const viewAll = (
    <Text>
      <TextLink href={LOW_STOCK_PATH}>{t('dashboard.viewAll')}</TextLink>
    </Text>
  )
  return (
    <Panel title={t('dashboard.lowStock')} aside={Boolean(query.data?.data.length) && viewAll} flush>
      <QueryBoundary query={query}>
        {({ data }) =>
          data.length === 0 ? (
            <Text c="dimmed" px="sm" pb="sm">
              {t('dashboard.noneLow')}
            </Text>
          ) : (
            <DataTable
              rows={data}
              columns={columns}
              getRowKey={({ skuId }) => skuId}
              getRowHref={({ skuId }) => getSkuPath(skuId)}
            />
          )
        }
      </QueryBoundary>
    </Panel>
  )
}
