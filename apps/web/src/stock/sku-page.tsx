'use client'

import { Box } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { type Sku, type Stock, useTRPC } from '@/api/trpc.ts'
import { DataTable } from '@/lists/data-table.tsx'
import { getOrdersPath, getProductPath } from '@/paths.ts'
import { EditSkuButton } from '@/products/sku-form.tsx'
import { SkuPrice } from '@/products/sku-price.tsx'
import { useCan } from '@/session/caller.tsx'
import { DescriptionList } from '@/ui/description-list.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { Stats } from '@/ui/stats.tsx'
import { TwoColumnLayout } from '@/ui/two-column-layout.tsx'
import { EmptyValue, Quantity, TextLink, Time } from '@/ui/values.tsx'
import { ChangeBinButton } from './change-bin.tsx'
import { Ledger } from './ledger.tsx'
import { QUANTITIES, useQuantityColumns } from './quantity-columns.tsx'
import { StockActions } from './stock-actions.tsx'
import { StockBadge } from './stock-badge.tsx'

export function SkuPage(): ReactNode {
  const t = useTranslations()
  const trpc = useTRPC()
  const can = useCan()
  const skuId = useSearchParams().get('id') ?? ''
  const stockQuery = useQuery(trpc.stock.get.queryOptions({ skuId }))
  const skuQuery = useQuery(trpc.skus.get.queryOptions({ skuId }))

  return (
    <QueryBoundary query={stockQuery}>
      {(stock) => (
        <>
          <PageHeader
            title={stock.skuId}
            subtitle={stock.name}
            parent={{ label: t('nav.stock'), href: '/stock' }}
            badge={<StockBadge stock={stock} />}
          >
            {can('stock:write') && <StockActions stock={stock} />}
          </PageHeader>
          <TwoColumnLayout
            sidebar={<QueryBoundary query={skuQuery}>{(sku) => <SkuDetails sku={sku} />}</QueryBoundary>}
          >
            <Levels stock={stock} />
            <Ledger skuId={skuId} />
          </TwoColumnLayout>
        </>
      )}
    </QueryBoundary>
  )
}

function Levels({ stock }: { stock: Stock }): ReactNode {
  const t = useTranslations()
  const quantities = useQuantityColumns()
  const canWrite = useCan()('stock:write')
  return (
    <Panel title={t('nav.stock')} flush>
      <Box px="sm" pb="sm">
        <Stats stats={QUANTITIES.map((name) => [t(`stock.${name}`), stock[name]])} />
      </Box>
      {stock.warehouses.length > 0 && (
        <DataTable
          rows={stock.warehouses}
          getRowKey={({ code }) => code}
          columns={[
            { header: t('stock.warehouse'), cell: ({ code }) => code },
            { header: t('stock.location'), cell: ({ location }) => location ?? <EmptyValue /> },
            ...quantities.map((column, index): typeof column => ({
              ...column,
              visibleFrom: index === 0 ? undefined : 'xs',
            })),
          ]}
          renderActions={
            canWrite &&
            (({ code, location }) => <ChangeBinButton skuId={stock.skuId} code={code} location={location} />)
          }
        />
      )}
    </Panel>
  )
}

function SkuDetails({ sku }: { sku: Sku }): ReactNode {
  const t = useTranslations()
  return (
    <Panel title={t('orders.details')} aside={<EditSkuButton sku={sku} />}>
      <DescriptionList
        items={[
          { label: t('sku.price'), value: <SkuPrice sku={sku} /> },
          { label: t('sku.barcode'), value: sku.barcode ?? <EmptyValue /> },
          {
            label: t('sku.lowStockLevel'),
            value: sku.lowStockLevel === null ? <EmptyValue /> : <Quantity value={sku.lowStockLevel} />,
          },
          { label: t('products.createdAt'), value: <Time value={sku.createdAt} /> },
          {
            label: t('products.product'),
            value: <TextLink href={getProductPath(sku.productId)}>{t('stock.viewProduct')}</TextLink>,
          },
          {
            label: t('nav.orders'),
            value: <TextLink href={getOrdersPath({ skuId: sku.skuId })}>{t('stock.viewOrders')}</TextLink>,
          },
        ]}
      />
    </Panel>
  )
}
