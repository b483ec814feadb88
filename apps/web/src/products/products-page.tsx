'use client'

import { Group } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { Tag } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Product, useTRPC } from '@/api/trpc.ts'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { SearchField } from '@/lists/search-field.tsx'
import { KEEP_PREVIOUS_DATA, useListState } from '@/lists/use-list-state.ts'
import { getProductPath } from '@/paths.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { TextLink, Time, TruncatedText } from '@/ui/values.tsx'
import { NewProductButton } from './new-product.tsx'
import { ProductStatus } from './product-status.tsx'

export function ProductsPage(): ReactNode {
  const t = useTranslations()
  const list = useListState('name')
  const query = useQuery(useTRPC().products.list.queryOptions(list.input, KEEP_PREVIOUS_DATA))
  const columns: Column<Product>[] = [
    {
      header: t('products.product'),
      sort: 'name',
      cell: ({ id, name }) => (
        <TextLink href={getProductPath(id)}>
          <TruncatedText>{name}</TruncatedText>
        </TextLink>
      ),
    },
    {
      header: t('products.skus'),
      cell: ({ skus }) => <TruncatedText>{skus.map(({ skuId }) => skuId).join(', ')}</TruncatedText>,
    },
    { header: t('orders.fields.status'), cell: ({ active }) => <ProductStatus active={active} /> },
    {
      header: t('products.createdAt'),
      sort: '-createdAt',
      visibleFrom: 'sm',
      alignRight: true,
      cell: ({ createdAt }) => <Time value={createdAt} />,
    },
  ]

  return (
    <>
      <PageHeader title={t('nav.products')}>
        <NewProductButton />
      </PageHeader>
      <Group mb="sm">
        <SearchField list={list} label={t('stock.search')} />
      </Group>
      <Panel flush>
        <PagedTable
          list={list}
          query={query}
          columns={columns}
          getRowKey={({ id }) => id}
          getRowHref={({ id }) => getProductPath(id)}
          empty={
            <EmptyState
              icon={Tag}
              title={t('products.emptyTitle')}
              description={t('products.emptyDescription')}
            />
          }
        />
      </Panel>
    </>
  )
}
