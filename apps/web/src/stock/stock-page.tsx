'use client'

import { Group } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { Boxes } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useQueryState } from 'nuqs'
import type { ReactNode } from 'react'
import { type Stock, useTRPC } from '@/api/trpc.ts'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { SearchField } from '@/lists/search-field.tsx'
import { KEEP_ROWS, useList } from '@/lists/use-list.ts'
import { skuPath } from '@/paths.ts'
import { NewProductButton } from '@/products/new-product.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Clipped, TextLink } from '@/ui/values.tsx'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import { useQuantityColumns } from './quantity-columns.tsx'
import { StockBadge } from './stock-badge.tsx'

export function StockPage(): ReactNode {
  const t = useTranslations()
  const list = useList('skuId')
  const [warehouse, setWarehouse] = useQueryState('warehouse')
  const query = useQuery(
    useTRPC().stock.list.queryOptions(
      { ...list.input, warehouse: warehouse || undefined },
      {
        ...KEEP_ROWS,
        select: (answer) => ({ ...answer, data: answer.data.map((stock) => within(warehouse, stock)) }),
      },
    ),
  )
  const columns: Column<Stock>[] = [
    {
      header: t('sku.skuId'),
      sort: 'skuId',
      cell: ({ skuId }) => <TextLink href={skuPath(skuId)}>{skuId}</TextLink>,
    },
    { header: t('sku.name'), sort: 'name', from: 'xs', cell: ({ name }) => <Clipped>{name}</Clipped> },
    { header: t('orders.fields.status'), from: 'md', cell: (stock) => <StockBadge stock={stock} /> },
    ...useQuantityColumns(),
  ]

  function chooseWarehouse(code: string | null): void {
    void setWarehouse(code)
    list.turnTo(1)
  }

  return (
    <>
      <PageHeader title={t('nav.stock')}>
        <NewProductButton />
      </PageHeader>
      <Group gap="xs" mb="sm">
        <SearchField list={list} label={t('stock.search')} />
        <WarehouseField
          aria-label={t('stock.warehouse')}
          placeholder={t('stock.allWarehouses')}
          clearable
          value={warehouse}
          onChange={chooseWarehouse}
        />
      </Group>
      <Panel flush>
        <PagedTable
          list={list}
          query={query}
          columns={columns}
          keyOf={({ skuId }) => skuId}
          hrefOf={({ skuId }) => skuPath(skuId)}
          clearFilters={warehouse ? () => chooseWarehouse(null) : undefined}
          empty={<EmptyState icon={Boxes} title={t('stock.none')} advice={t('products.noneAdvice')} />}
        />
      </Panel>
    </>
  )
}

/** The API's filter chooses SKUs, but still gives their figures over all warehouses. */
function within(warehouse: string | null, stock: Stock): Stock {
  return { ...stock, ...stock.warehouses.find(({ code }) => code === warehouse) }
}
