'use client'

import { useQuery } from '@tanstack/react-query'
import { Plus, Warehouse as WarehouseIcon } from 'lucide-react'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC, type Warehouse } from '@/api/trpc.ts'
import { DialogButton } from '@/forms/dialog.tsx'
import { countryName } from '@/i18n/countries.ts'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { KEEP_ROWS, useList } from '@/lists/use-list.ts'
import { stockPath, warehousePath } from '@/paths.ts'
import { useCan } from '@/session/caller.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Absent, Clipped, Quantity, TextLink } from '@/ui/values.tsx'
import { EditWarehouseButton, WarehouseForm } from './warehouse-form.tsx'

export function WarehousesPage(): ReactNode {
  const t = useTranslations()
  const locale = useLocale()
  const canWrite = useCan()('stock:write')
  const list = useList('priority')
  const query = useQuery(useTRPC().warehouses.list.queryOptions(list.input, KEEP_ROWS))
  const columns: Column<Warehouse>[] = [
    {
      header: t('warehouses.code'),
      sort: 'code',
      cell: ({ code }) => <TextLink href={warehousePath(code)}>{code}</TextLink>,
    },
    { header: t('warehouses.name'), cell: ({ name }) => <Clipped>{name}</Clipped> },
    {
      header: t('address.country'),
      from: 'xs',
      cell: ({ country }) => (country ? countryName(country, locale) : <Absent />),
    },
    {
      header: t('warehouses.priority'),
      sort: 'priority',
      right: true,
      cell: ({ priority }) => <Quantity value={priority} />,
    },
    {
      header: t('nav.stock'),
      right: true,
      from: 'sm',
      cell: ({ code }) => <TextLink href={stockPath(code)}>{t('warehouses.viewStock')}</TextLink>,
    },
  ]

  return (
    <>
      <PageHeader title={t('nav.warehouses')} lead={t('warehouses.lead')}>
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
          keyOf={({ code }) => code}
          actionsOf={canWrite && ((warehouse) => <EditWarehouseButton warehouse={warehouse} />)}
          empty={
            <EmptyState
              icon={WarehouseIcon}
              title={t('warehouses.none')}
              advice={t('warehouses.noneAdvice')}
            />
          }
        />
      </Panel>
    </>
  )
}
