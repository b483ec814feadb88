'use client'

import { useQuery } from '@tanstack/react-query'
import { Tag } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { type Sku, useTRPC } from '@/api/trpc.ts'
import { DialogButton } from '@/forms/dialog.tsx'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { KEEP_PREVIOUS_DATA, useListState } from '@/lists/use-list-state.ts'
import { useCan } from '@/session/caller.tsx'
import { Availability } from '@/skus/availability.tsx'
import { useSkuColumns } from '@/skus/sku-columns.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { EditProductForm } from './edit-product.tsx'
import { ProductStatus } from './product-status.tsx'
import { EditSkuButton, SkuForm } from './sku-form.tsx'
import { SkuPrice } from './sku-price.tsx'

export function ProductPage(): ReactNode {
  const t = useTranslations()
  const can = useCan()
  const { id } = useParams<{ id: string }>()
  const query = useQuery(useTRPC().products.get.queryOptions({ id }))

  return (
    <QueryBoundary query={query}>
      {(product) => (
        <>
          <PageHeader
            title={product.name}
            subtitle={product.description}
            parent={{ label: t('nav.products'), href: '/products' }}
            badge={<ProductStatus active={product.active} />}
          >
            {can('catalog:write') && (
              <>
                <DialogButton label={t('products.edit')}>
                  {(close) => <EditProductForm product={product} close={close} />}
                </DialogButton>
                <DialogButton wide label={t('products.addSku')}>
                  {(close) => <SkuForm productId={id} close={close} />}
                </DialogButton>
              </>
            )}
          </PageHeader>
          <Skus productId={id} />
        </>
      )}
    </QueryBoundary>
  )
}

function Skus({ productId }: { productId: string }): ReactNode {
  const t = useTranslations()
  const list = useListState('skuId')
  const query = useQuery(
    useTRPC().skus.listOfProduct.queryOptions({ ...list.input, id: productId }, KEEP_PREVIOUS_DATA),
  )
  const columns: Column<Sku>[] = [
    ...useSkuColumns(),
    { header: t('sku.price'), alignRight: true, cell: (sku) => <SkuPrice sku={sku} /> },
    { header: t('nav.stock'), alignRight: true, cell: ({ skuId }) => <Availability skuId={skuId} /> },
  ]
  return (
    <Panel flush>
      <PagedTable
        list={list}
        query={query}
        columns={columns}
        getRowKey={({ skuId }) => skuId}
        renderActions={(sku) => <EditSkuButton sku={sku} />}
        empty={
          <EmptyState icon={Tag} title={t('products.noSkus')} description={t('products.noSkusDescription')} />
        }
      />
    </Panel>
  )
}
