'use client'

import { SegmentedControl } from '@mantine/core'
import { Warehouse } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { parseAsStringLiteral, useQueryState } from 'nuqs'
import { type ReactNode, useEffect } from 'react'
import { useCan } from '@/session/caller.tsx'
import { RequirePermission } from '@/session/require-permission.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { useWarehouses } from '@/warehouses/warehouse-field.tsx'
import { ScanForm } from './scan-form.tsx'
import { SCAN_MODES } from './scan-line.ts'

const modeParser = parseAsStringLiteral(SCAN_MODES)
/** Someone who comes back to a count must not find the page receiving. */
const MODE_KEY = 'waybill.scan.mode'

export function ScanPage(): ReactNode {
  const t = useTranslations()
  const can = useCan()
  const [requestedMode, setRequestedMode] = useQueryState('job', modeParser)
  const mode = requestedMode ?? modeParser.parse(sessionStorage.getItem(MODE_KEY) ?? '') ?? 'receive'
  useEffect(() => sessionStorage.setItem(MODE_KEY, mode), [mode])
  const warehouses = useWarehouses()
  return (
    <>
      <PageHeader title={t('nav.scan')} subtitle={t('scan.subtitle')}>
        {can('stock:write') && (
          <SegmentedControl
            aria-label={t('scan.mode')}
            data={SCAN_MODES.map((value) => ({ value, label: t(`scan.modes.${value}`) }))}
            value={mode}
            onChange={(value) => void setRequestedMode(value)}
          />
        )}
      </PageHeader>
      <RequirePermission permission="stock:write">
        <QueryBoundary query={warehouses}>
          {({ data }) => {
            // As when stock is reserved: of equal priorities, the older warehouse goes first.
            const [first] = data.toSorted(
              (a, b) => a.priority - b.priority || a.createdAt.localeCompare(b.createdAt),
            )
            return first ? (
              <ScanForm key={mode} mode={mode} defaultWarehouse={first.code} />
            ) : (
              <EmptyState
                icon={Warehouse}
                title={t('warehouses.emptyTitle')}
                description={t('warehouses.emptyDescription')}
              />
            )
          }}
        </QueryBoundary>
      </RequirePermission>
    </>
  )
}
