'use client'

import { Checkbox, Group } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { Boxes } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { parseAsBoolean, parseAsInteger, parseAsString, useQueryStates } from 'nuqs'
import type { ReactNode } from 'react'
import { type Stock, useTRPC } from '@/api/trpc.ts'
import { ExportButton } from '@/exports/export-button.tsx'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { SearchField } from '@/lists/search-field.tsx'
import { KEEP_PREVIOUS_DATA, useListState } from '@/lists/use-list-state.ts'
import { getSkuPath } from '@/paths.ts'
import { NewProductButton } from '@/products/new-product.tsx'
import { useSkuColumns } from '@/skus/sku-columns.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { EmptyValue, TruncatedText } from '@/ui/values.tsx'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import { useQuantityColumns } from './quantity-columns.tsx'
import { StockBadge } from './stock-badge.tsx'

export function StockPage(): ReactNode {
  const t = useTranslations()
  const list = useListState('skuId')
  const [{ warehouse, low }, setFilters] = useQueryStates({
    warehouse: parseAsString,
    low: parseAsBoolean.withDefault(false),
    page: parseAsInteger,
  })
  const filters = { warehouse: warehouse || undefined, low: low || undefined }
  const query = useQuery(
    useTRPC().stock.list.queryOptions(
      { ...list.input, ...filters },
      {
        ...KEEP_PREVIOUS_DATA,
        select: (response) => ({
          ...response,
          data: response.data.map((stock) => scopeToWarehouse(warehouse, stock)),
        }),
      },
    ),
  )
  const columns: Column<Stock>[] = [
    ...useSkuColumns(),
    {
      header: t('stock.location'),
      visibleFrom: 'sm',
      cell: ({ warehouses }) => <Bins levels={warehouses} />,
    },
    { header: t('orders.fields.status'), visibleFrom: 'md', cell: (stock) => <StockBadge stock={stock} /> },
    ...useQuantityColumns(),
  ]

  return (
    <>
      <PageHeader title={t('nav.stock')}>
        <ExportButton filters={{ ...filters, kind: 'stock', q: list.input.q }} />
        <NewProductButton />
      </PageHeader>
      <Group gap="xs" mb="sm">
        <SearchField list={list} label={t('stock.search')} />
        <WarehouseField
          aria-label={t('stock.warehouse')}
          placeholder={t('stock.allWarehouses')}
          clearable
          value={warehouse}
          onChange={(code) => void setFilters({ warehouse: code, page: null })}
        />
        <Checkbox
          label={t('stock.onlyLow')}
          ml={4}
          checked={low}
          onChange={({ currentTarget }) => void setFilters({ low: currentTarget.checked, page: null })}
        />
      </Group>
      <Panel flush>
        <PagedTable
          list={list}
          query={query}
          columns={columns}
          getRowKey={({ skuId }) => skuId}
          getRowHref={({ skuId }) => getSkuPath(skuId)}
          clearFilters={warehouse || low ? () => void setFilters(null) : undefined}
          empty={
            <EmptyState icon={Boxes} title={t('stock.none')} description={t('products.emptyDescription')} />
          }
        />
      </Panel>
    </>
  )
}

/** The API's warehouse filter selects SKUs, but still returns their quantities across all warehouses. */
function scopeToWarehouse(warehouse: string | null, stock: Stock): Stock {
  const level = stock.warehouses.find(({ code }) => code === warehouse)
  return level ? { ...stock, ...level, warehouses: [level] } : stock
}

function Bins({ levels }: { levels: Stock['warehouses'] }): ReactNode {
  const bins = levels.flatMap(({ code, location }) =>
    location ? [levels.length > 1 ? `${code} ${location}` : location] : [],
  )
  return bins.length > 0 ? <TruncatedText>{bins.join(', ')}</TruncatedText> : <EmptyValue />
}
