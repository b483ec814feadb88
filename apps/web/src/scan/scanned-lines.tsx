import { CloseButton, Stack, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { DecimalField } from '@/forms/fields.tsx'
import { parseInteger } from '@/forms/parse-input.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { useSkuColumns } from '@/skus/sku-columns.tsx'
import { ChangeBinButton } from '@/stock/change-bin.tsx'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'
import { EmptyValue, Quantity } from '@/ui/values.tsx'
import {
  getLineId,
  getMinQuantity,
  hasValidQuantity,
  isEditable,
  MAX_QUANTITY,
  type ScanLine,
  type ScanMode,
} from './scan-line.ts'
import type { ScanSession } from './scan-session.ts'

const TONES: Record<ScanLine['state'], Tone> = {
  open: 'neutral',
  sending: 'info',
  booked: 'success',
  refused: 'danger',
  unsure: 'warning',
}

interface Props {
  mode: ScanMode
  warehouse: string
  lines: ScanLine[]
  session: ScanSession
  /** Gives the focus back to the scanner. */
  onDone: () => void
}

export function ScannedLines({ mode, warehouse, lines, session, onDone }: Props): ReactNode {
  const t = useTranslations()
  const stockField = mode === 'transfer' ? 'available' : 'onHand'
  const getLevelKey = (line: ScanLine): StockLevelKey => ({
    skuId: line.skuId,
    code: (!isEditable(line) && line.target?.warehouse) || warehouse,
  })
  const columns: Column<ScanLine>[] = [
    ...useSkuColumns(),
    {
      header: t('stock.location'),
      cell: (line) => <Bin {...getLevelKey(line)} />,
    },
    {
      header: t(`stock.${stockField}`),
      alignRight: true,
      visibleFrom: 'sm',
      cell: (line) => <StockLevelValue {...getLevelKey(line)} field={stockField} />,
    },
    {
      header: t('orders.fields.quantity'),
      alignRight: true,
      cell: (line) =>
        isEditable(line) ? (
          <DecimalField
            aria-label={t('scan.quantityLabel', { sku: line.skuId })}
            inputMode="numeric"
            w={{ base: 60, sm: 96 }}
            ml="auto"
            my={-4}
            value={line.quantity}
            error={
              !hasValidQuantity(line, mode) &&
              t('scan.invalidQuantity', { min: getMinQuantity(mode), max: MAX_QUANTITY })
            }
            onFocus={({ currentTarget }) => currentTarget.select()}
            onChange={({ currentTarget }) =>
              session.updateLine(getLineId(line), { quantity: currentTarget.value })
            }
            onKeyDown={({ key }) => key === 'Enter' && onDone()}
          />
        ) : (
          <Quantity value={parseInteger(line.quantity)} />
        ),
    },
    {
      header: t('orders.fields.status'),
      cell: ({ state, fault, movedBy }) => (
        <Stack gap={2} align="flex-start" maw={260}>
          <StatusBadge tone={TONES[state]}>{t(`scan.states.${state}`)}</StatusBadge>
          {(fault || movedBy !== undefined || state === 'unsure') && (
            <Text role="alert" size="xs" c="var(--mantine-color-error)">
              {movedBy
                ? t(movedBy < 0 ? 'scan.fell' : 'scan.rose', { units: Math.abs(movedBy) })
                : (fault ?? t('scan.retryHint'))}
            </Text>
          )}
        </Stack>
      ),
    },
  ]

  function remove(line: ScanLine): void {
    session.removeLines((each) => getLineId(each) === getLineId(line))
    onDone()
  }

  return (
    <DataTable
      rows={lines}
      columns={columns}
      getRowKey={getLineId}
      renderActions={(line) =>
        isEditable(line) && (
          <CloseButton aria-label={t('scan.remove', { sku: line.skuId })} onClick={() => remove(line)} />
        )
      }
    />
  )
}

interface StockLevelKey {
  skuId: string
  code: string
}

function StockLevelValue({
  field,
  ...levelKey
}: StockLevelKey & { field: 'onHand' | 'available' }): ReactNode {
  const value = useQuery(useTRPC().stock.level.queryOptions(levelKey)).data?.[field]
  return value === undefined ? <EmptyValue /> : <Quantity value={value} />
}

function Bin(levelKey: StockLevelKey): ReactNode {
  const t = useTranslations('scan')
  const level = useQuery(useTRPC().stock.level.queryOptions(levelKey)).data
  if (!level) return <EmptyValue />
  return <ChangeBinButton {...levelKey} location={level.location} label={level.location ?? t('setBin')} />
}
