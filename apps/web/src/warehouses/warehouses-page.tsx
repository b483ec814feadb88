'use client'

import { useQuery } from '@tanstack/react-query'
import { Plus, Warehouse as WarehouseIcon } from 'lucide-react'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC, type Warehouse } from '@/api/trpc.ts'
import { DialogButton } from '@/forms/dialog.tsx'
import { formatCountry } from '@/i18n/countries.ts'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { KEEP_PREVIOUS_DATA, useListState } from '@/lists/use-list-state.ts'
import { getStockPath, getWarehousePath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { EmptyValue, Quantity, TextLink, TruncatedText } from '@/ui/values.tsx'
import { EditWarehouseButton, WarehouseForm } from './warehouse-form.tsx'

export function WarehousesPage(): ReactNode {
  const t = useTranslations()
  const locale = useLocale()
  const canWrite = useCan()('stock:write')
  const list = useListState('priority')
  const query = useQuery(useTRPC().warehouses.list.queryOptions(list.input, KEEP_PREVIOUS_DATA))
  const columns: Column<Warehouse>[] = [
    {
      header: t('warehouses.code'),
      sort: 'code',
      cell: ({ code }) => <TextLink href={getWarehousePath(code)}>{code}</TextLink>,
    },
    { header: t('warehouses.name'), cell: ({ name }) => <TruncatedText>{name}</TruncatedText> },
    {
      header: t('address.country'),
      visibleFrom: 'xs',
      cell: ({ country }) => (country ? formatCountry(country, locale) : <EmptyValue />),
    },
    {
      header: t('warehouses.priority'),
      sort: 'priority',
      alignRight: true,
      cell: ({ priority }) => <Quantity value={priority} />,
    },
    {
      header: t('nav.stock'),
      alignRight: true,
      visibleFrom: 'sm',
      cell: ({ code }) => <TextLink href={getStockPath(code)}>{t('warehouses.viewStock')}</TextLink>,
    },
  ]

  return (
    <>
      <PageHeader title={t('nav.warehouses')} subtitle={t('warehouses.subtitle')}>
        {canWrite && (
          <DialogButton variant="filled" label={t('warehouses.new')} leftSection={<Plus size={15} />}>
            {(close) => <WarehouseForm close={close} />}
          </DialogButton>
        )}
      </PageHeader>
      <Panel flush>
        <PagedTable
          list={list}
          query={query}
          columns={columns}
          getRowKey={({ code }) => code}
          renderActions={canWrite && ((warehouse) => <EditWarehouseButton warehouse={warehouse} />)}
          empty={
            <EmptyState
              icon={WarehouseIcon}
              title={t('warehouses.emptyTitle')}
              description={t('warehouses.emptyDescription')}
            />
          }
        />
      </Panel>
    </>
  )
}
