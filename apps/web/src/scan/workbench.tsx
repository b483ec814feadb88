import { Button, Group, SimpleGrid, Stack, Text, TextInput } from '@mantine/core'
import { useMutation } from '@tanstack/react-query'
import { ScanBarcode } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { parseAsString, useQueryStates } from 'nuqs'
import { type ReactNode, useRef, useState, useSyncExternalStore } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { wholeNumber } from '@/forms/typed-text.ts'
import { useCaller } from '@/session/caller.tsx'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Panel } from '@/ui/panel.tsx'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import { deskFor } from './desk.ts'
import { Misses } from './misses.tsx'
import { ScanField } from './scan-field.tsx'
import { ScannedLines } from './scanned-lines.tsx'
import type { Job, Target } from './sheet.ts'

export function Workbench({ job, usualWarehouse }: { job: Job; usualWarehouse: string }): ReactNode {
  const t = useTranslations()
  const desk = deskFor(useTRPCClient(), useCaller().id, job)
  const { lines, misses, waiting, booking } = useSyncExternalStore(desk.watch, desk.read)
  const [{ warehouse, to }, choose] = useQueryStates({
    warehouse: parseAsString.withDefault(usualWarehouse).withOptions({ clearOnDefault: false }),
    to: parseAsString,
  })
  const [reference, setReference] = useState('')
  const [tried, setTried] = useState(false)
  const scanField = useRef<HTMLInputElement>(null)
  const toField = useRef<HTMLInputElement>(null)
  const { mutate } = useMutation({ mutationFn: (target: Target) => desk.book(target) })
  const lacksDestination = job === 'transfer' && (!to || to === warehouse)
  const unbooked = lines.filter(({ state }) => state !== 'booked')
  const units = unbooked.reduce((sum, { quantity }) => sum + (wholeNumber(quantity) || 0), 0)
  const [latest] = lines

  function backToScanner(): void {
    scanField.current?.focus({ preventScroll: true })
  }

  function book(): void {
    setTried(true)
    if (lacksDestination) return toField.current?.focus()
    mutate({
      warehouse,
      to: to ?? '',
      reason: reference.trim() || (job === 'receive' ? t('scan.received') : ''),
    })
    backToScanner()
  }

  function clearBooked(): void {
    desk.remove(({ state }) => state === 'booked')
    backToScanner()
  }

  return (
    <Stack gap="sm">
      <SimpleGrid cols={{ base: 2, md: 4 }} spacing="sm">
        <WarehouseField
          label={t(job === 'transfer' ? 'scan.from' : 'stock.warehouse')}
          value={warehouse}
          onChange={(code) => void choose({ warehouse: code })}
        />
        {job === 'transfer' && (
          <WarehouseField
            ref={toField}
            label={t('scan.to')}
            value={to}
            error={tried && lacksDestination && t('scan.chooseTo')}
            onChange={(code) => void choose({ to: code })}
          />
        )}
        {job !== 'count' && (
          <TextInput
            label={t('scan.reference')}
            maxLength={500}
            autoComplete="off"
            value={reference}
            onChange={({ currentTarget }) => setReference(currentTarget.value)}
            onKeyDown={({ key, nativeEvent }) =>
              key === 'Enter' && !nativeEvent.isComposing && backToScanner()
            }
          />
        )}
      </SimpleGrid>
      <Stack gap={4}>
        <ScanField ref={scanField} onScan={(code) => desk.scan(code)} />
        <Text role="status" c="dimmed" mih={20} truncate>
          {waiting > 0
            ? t('scan.lookingUp', { count: waiting })
            : latest?.state === 'open' &&
              t('scan.last', { sku: latest.skuId, name: latest.name, quantity: latest.quantity })}
        </Text>
      </Stack>
      <Misses misses={misses} desk={desk} onDone={backToScanner} />
      <Panel
        title={t('scan.lines')}
        flush
        aside={
          latest && (
            <Group gap="xs">
              <Text role="status" c="dimmed">
                {unbooked.length > 0
                  ? t('scan.toBook', { lines: unbooked.length, units })
                  : t('scan.allBooked')}
              </Text>
              {unbooked.length < lines.length && (
                <Button variant="default" onClick={clearBooked}>
                  {t('scan.clearBooked')}
                </Button>
              )}
              {unbooked.length > 0 && (
                <Button loading={booking} onClick={book}>
                  {t(`scan.book.${job}`, { warehouse })}
                </Button>
              )}
            </Group>
          )
        }
      >
        {latest ? (
          <ScannedLines job={job} warehouse={warehouse} lines={lines} desk={desk} onDone={backToScanner} />
        ) : (
          <EmptyState icon={ScanBarcode} title={t('scan.none')} advice={t(`scan.advice.${job}`)} />
        )}
      </Panel>
    </Stack>
  )
}
