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
import { KEEP_ROWS, useList } from '@/lists/use-list.ts'
import { useCan } from '@/session/caller.tsx'
import { Availability } from '@/stock/availability.tsx'
import { useSkuColumns } from '@/stock/sku-columns.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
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
    <Loaded query={query}>
      {(product) => (
        <>
          <PageHeader
            title={product.name}
            lead={product.description}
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
    </Loaded>
  )
}

function Skus({ productId }: { productId: string }): ReactNode {
  const t = useTranslations()
  const list = useList('skuId')
  const query = useQuery(
    useTRPC().skus.listOfProduct.queryOptions({ ...list.input, id: productId }, KEEP_ROWS),
  )
  const columns: Column<Sku>[] = [
    ...useSkuColumns(),
    { header: t('sku.price'), right: true, cell: (sku) => <SkuPrice sku={sku} /> },
    { header: t('nav.stock'), right: true, cell: ({ skuId }) => <Availability skuId={skuId} /> },
  ]
  return (
    <Panel flush>
      <PagedTable
        list={list}
        query={query}
        columns={columns}
        keyOf={({ skuId }) => skuId}
        actionsOf={(sku) => <EditSkuButton sku={sku} />}
        empty={<EmptyState icon={Tag} title={t('products.noSkus')} advice={t('products.noSkusAdvice')} />}
      />
    </Panel>
  )
}
