'use client'

import { SegmentedControl } from '@mantine/core'
import { Warehouse } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { parseAsStringLiteral, useQueryState } from 'nuqs'
import type { ReactNode } from 'react'
import { useCan } from '@/session/caller.tsx'
import { Requires } from '@/session/requires.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { useWarehouses } from '@/warehouses/warehouse-field.tsx'
import { JOBS } from './sheet.ts'
import { Workbench } from './workbench.tsx'

export function ScanPage(): ReactNode {
  const t = useTranslations()
  const can = useCan()
  const [job, setJob] = useQueryState('job', parseAsStringLiteral(JOBS).withDefault('receive'))
  const warehouses = useWarehouses()
  return (
    <>
      <PageHeader title={t('nav.scan')} lead={t('scan.lead')}>
        {can('stock:write') && (
          <SegmentedControl
            aria-label={t('scan.job')}
            data={JOBS.map((value) => ({ value, label: t(`scan.jobs.${value}`) }))}
            value={job}
            onChange={(value) => void setJob(value)}
          />
        )}
      </PageHeader>
      <Requires right="stock:write">
        <Loaded query={warehouses}>
          {({ data: [first] }) =>
            first ? (
              <Workbench key={job} job={job} usualWarehouse={first.code} />
            ) : (
              <EmptyState icon={Warehouse} title={t('warehouses.none')} advice={t('warehouses.noneAdvice')} />
            )
          }
        </Loaded>
      </Requires>
    </>
  )
}
