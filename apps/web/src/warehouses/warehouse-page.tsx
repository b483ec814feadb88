'use client'

import { Button } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useLocale, useTranslations } from 'next-intl'
import Link from 'next/link'
import { useParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { formatCountry } from '@/i18n/countries.ts'
import { getStockPath } from '@/paths.ts'
import { DescriptionList } from '@/ui/description-list.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { TwoColumnLayout } from '@/ui/two-column-layout.tsx'
import { Quantity } from '@/ui/values.tsx'
import { Bins } from './bins.tsx'
import { EditWarehouseButton } from './warehouse-form.tsx'

export function WarehousePage(): ReactNode {
  const t = useTranslations()
  const locale = useLocale()
  const code = decodeURIComponent(useParams<{ code: string }>().code)
  const query = useQuery(useTRPC().warehouses.get.queryOptions({ code }))
  return (
    <QueryBoundary query={query}>
      {(warehouse) => (
        <>
          <PageHeader title={warehouse.name} parent={{ label: t('nav.warehouses'), href: '/warehouses' }}>
            <Button component={Link} href={getStockPath(code)} variant="default">
              {t('warehouses.viewStock')}
            </Button>
          </PageHeader>
          <TwoColumnLayout
            sidebar={
              <Panel title={t('orders.details')} aside={<EditWarehouseButton warehouse={warehouse} />}>
                <DescriptionList
                  items={[
                    { label: t('warehouses.code'), value: code },
                    {
                      label: t('address.country'),
                      value: warehouse.country && formatCountry(warehouse.country, locale),
                    },
                    { label: t('warehouses.priority'), value: <Quantity value={warehouse.priority} /> },
                  ]}
                />
              </Panel>
            }
          >
            <Bins warehouse={code} />
          </TwoColumnLayout>
        </>
      )}
    </QueryBoundary>
  )
}
