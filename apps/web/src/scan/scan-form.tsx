import { Button, Group, SimpleGrid, Stack, Text, TextInput } from '@mantine/core'
import { useMutation } from '@tanstack/react-query'
import { ScanBarcode } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useRef, useState, useSyncExternalStore } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { parseInteger } from '@/forms/parse-input.ts'
import { useUnsavedChanges } from '@/forms/unsaved-changes.ts'
import { FailedScans } from '@/scanner/failed-scans.tsx'
import type { FailedScan } from '@/scanner/look-up-code.ts'
import { ScanField } from '@/scanner/scan-field.tsx'
import { useCaller } from '@/session/caller.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Panel } from '@/ui/panel.tsx'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import type { ScanMode, ScanTarget } from './scan-line.ts'
import { getScanSession } from './scan-session.ts'
import { ScannedLines } from './scanned-lines.tsx'
import { useScanTarget } from './use-scan-target.ts'

export function ScanForm({
  mode,
  defaultWarehouse,
}: {
  mode: ScanMode
  defaultWarehouse: string
}): ReactNode {
  const t = useTranslations()
  const session = getScanSession(useTRPCClient(), useCaller().id, mode)
  const state = useSyncExternalStore(session.subscribe, session.getSnapshot)
  const { lines, failedScans, pendingLookups, saving } = state
  const [{ warehouse, to, reason: reference }, updateTarget] = useScanTarget(session, state, defaultWarehouse)
  const [submitted, setSubmitted] = useState(false)
  const scanField = useRef<HTMLInputElement>(null)
  const toField = useRef<HTMLInputElement>(null)
  const { mutate } = useMutation({ mutationFn: (target: ScanTarget) => session.save(target) })
  const lacksDestination = mode === 'transfer' && (!to || to === warehouse)
  const unsaved = lines.filter(({ state }) => state !== 'booked')
  const units = unsaved.reduce((sum, { quantity }) => sum + (parseInteger(quantity) || 0), 0)
  const [latest] = lines
  useUnsavedChanges(unsaved.length > 0)

  function focusScanField(): void {
    scanField.current?.focus({ preventScroll: true })
  }

  function scan(code: string): void {
    updateTarget()
    session.scan(code)
  }

  function dismiss(failedScan: FailedScan, retry: boolean): void {
    session.dismissFailedScan(failedScan)
    if (retry) scan(failedScan.code)
    focusScanField()
  }

  function save(): void {
    setSubmitted(true)
    if (lacksDestination) return toField.current?.focus()
    updateTarget()
    mutate({
      warehouse,
      to,
      reason: reference.trim() || (mode === 'receive' ? t('scan.received') : ''),
    })
    focusScanField()
  }

  function clearSaved(): void {
    session.removeLines(({ state }) => state === 'booked')
    // The next delivery has its own reference.
    if (unsaved.length === 0) updateTarget({ reason: '' })
    focusScanField()
  }

  return (
    <Stack gap="sm">
      <SimpleGrid cols={{ base: 1, xs: 2, md: 4 }} spacing="sm">
        <WarehouseField
          label={t(mode === 'transfer' ? 'scan.from' : 'stock.warehouse')}
          value={warehouse}
          onChange={(code) => code && updateTarget({ warehouse: code })}
        />
        {mode === 'transfer' && (
          <WarehouseField
            ref={toField}
            label={t('scan.to')}
            value={to || null}
            error={submitted && lacksDestination && t('scan.chooseTo')}
            onChange={(code) => code && updateTarget({ to: code })}
          />
        )}
        {mode !== 'count' && (
          <TextInput
            label={t('scan.reference')}
            maxLength={500}
            autoComplete="off"
            value={reference}
            onChange={({ currentTarget }) => updateTarget({ reason: currentTarget.value })}
            data-scannable
            onKeyDown={({ key, nativeEvent }) =>
              key === 'Enter' && !nativeEvent.isComposing && focusScanField()
            }
          />
        )}
      </SimpleGrid>
      <Stack gap={4}>
        <ScanField ref={scanField} onScan={scan} />
        <Text role="status" c="dimmed" mih={20} truncate>
          {pendingLookups > 0
            ? t('scan.lookingUp', { count: pendingLookups })
            : latest?.state === 'open' &&
              t('scan.last', { sku: latest.skuId, name: latest.name, quantity: latest.quantity })}
        </Text>
      </Stack>
      <FailedScans failedScans={failedScans} onDismiss={dismiss} />
      <Panel
        title={t('scan.lines')}
        flush
        aside={
          latest && (
            <Group gap="xs">
              <Text role="status" c="dimmed">
                {unsaved.length > 0
                  ? t('scan.unsaved', { lines: unsaved.length, units })
                  : t('scan.allSaved')}
              </Text>
              {unsaved.length < lines.length && (
                <Button variant="default" onClick={clearSaved}>
                  {t('scan.clearSaved')}
                </Button>
              )}
              {unsaved.length > 0 && (
                <Button loading={saving} onClick={save}>
                  {t(`scan.save.${mode}`, { warehouse })}
                </Button>
              )}
            </Group>
          )
        }
      >
        {latest ? (
          <ScannedLines
            mode={mode}
            warehouse={warehouse}
            lines={lines}
            session={session}
            onDone={focusScanField}
          />
        ) : (
          <EmptyState
            icon={ScanBarcode}
            title={t('scan.none')}
            description={t(`scan.instructions.${mode}`)}
          />
        )}
      </Panel>
    </Stack>
  )
}
