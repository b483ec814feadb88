'use client'

import { Button } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useLocale, useTranslations } from 'next-intl'
import Link from 'next/link'
import { useParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { countryName } from '@/i18n/countries.ts'
import { stockPath } from '@/paths.ts'
import { Columns } from '@/ui/columns.tsx'
import { Facts } from '@/ui/facts.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Quantity } from '@/ui/values.tsx'
import { Bins } from './bins.tsx'
import { EditWarehouseButton } from './warehouse-form.tsx'

export function WarehousePage(): ReactNode {
  const t = useTranslations()
  const locale = useLocale()
  const code = decodeURIComponent(useParams<{ code: string }>().code)
  const query = useQuery(useTRPC().warehouses.get.queryOptions({ code }))
  return (
    <Loaded query={query}>
      {(warehouse) => (
        <>
          <PageHeader title={warehouse.name} parent={{ label: t('nav.warehouses'), href: '/warehouses' }}>
            <Button component={Link} href={stockPath(code)} variant="default">
              {t('warehouses.viewStock')}
            </Button>
          </PageHeader>
          <Columns
            side={
              <Panel title={t('orders.details')} aside={<EditWarehouseButton warehouse={warehouse} />}>
                <Facts
                  facts={[
                    { label: t('warehouses.code'), value: code },
                    {
                      label: t('address.country'),
                      value: warehouse.country && countryName(warehouse.country, locale),
                    },
                    { label: t('warehouses.priority'), value: <Quantity value={warehouse.priority} /> },
                  ]}
                />
              </Panel>
            }
          >
            <Bins warehouse={code} />
          </Columns>
        </>
      )}
    </Loaded>
  )
}
