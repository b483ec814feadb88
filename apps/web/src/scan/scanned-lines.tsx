import { CloseButton, Stack, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { FigureField } from '@/forms/fields.tsx'
import { wholeNumber } from '@/forms/typed-text.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { useSkuColumns } from '@/stock/sku-columns.tsx'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'
import { Absent, Quantity } from '@/ui/values.tsx'
import type { Desk } from './desk.ts'
import { hasValidQuantity, idOf, isEditable, type Job, leastUnits, type Line, MOST_UNITS } from './sheet.ts'

const TONES: Record<Line['state'], Tone> = {
  open: 'neutral',
  sending: 'active',
  booked: 'good',
  refused: 'bad',
  unsure: 'warning',
}

interface Props {
  job: Job
  warehouse: string
  lines: Line[]
  desk: Desk
  /** Gives the focus back to the scanner. */
  onDone: () => void
}

export function ScannedLines({ job, warehouse, lines, desk, onDone }: Props): ReactNode {
  const t = useTranslations()
  const figure = job === 'transfer' ? 'available' : 'onHand'
  const placeOf = (line: Line): Place => ({
    skuId: line.skuId,
    code: (!isEditable(line) && line.target?.warehouse) || warehouse,
  })
  const columns: Column<Line>[] = [
    ...useSkuColumns(),
    {
      header: t('stock.location'),
      from: 'md',
      cell: (line) => <OnRecord {...placeOf(line)} what="location" />,
    },
    {
      header: t(`stock.${figure}`),
      right: true,
      from: 'sm',
      cell: (line) => <OnRecord {...placeOf(line)} what={figure} />,
    },
    {
      header: t('orders.fields.quantity'),
      right: true,
      cell: (line) =>
        isEditable(line) ? (
          <FigureField
            aria-label={t('scan.quantityOf', { sku: line.skuId })}
            inputMode="numeric"
            w={{ base: 72, sm: 96 }}
            ml="auto"
            my={-4}
            value={line.quantity}
            error={
              !hasValidQuantity(line, job) &&
              t('scan.badQuantity', { least: leastUnits(job), most: MOST_UNITS })
            }
            onFocus={({ currentTarget }) => currentTarget.select()}
            onChange={({ currentTarget }) => desk.change(idOf(line), { quantity: currentTarget.value })}
            onKeyDown={({ key }) => key === 'Enter' && onDone()}
          />
        ) : (
          <Quantity value={wholeNumber(line.quantity)} />
        ),
    },
    {
      header: t('orders.fields.status'),
      cell: ({ state, fault }) => (
        <Stack gap={2} align="flex-start" maw={260}>
          <StatusBadge tone={TONES[state]}>{t(`scan.states.${state}`)}</StatusBadge>
          {(fault || state === 'unsure') && (
            <Text role="alert" size="xs" c="var(--mantine-color-error)">
              {fault ?? t('scan.unsure')}
            </Text>
          )}
        </Stack>
      ),
    },
  ]

  function remove(line: Line): void {
    desk.remove((each) => idOf(each) === idOf(line))
    onDone()
  }

  return (
    <DataTable
      rows={lines}
      columns={columns}
      keyOf={idOf}
      actionsOf={(line) =>
        isEditable(line) && (
          <CloseButton aria-label={t('scan.remove', { sku: line.skuId })} onClick={() => remove(line)} />
        )
      }
    />
  )
}

interface Place {
  skuId: string
  code: string
}

function OnRecord({ what, ...place }: Place & { what: 'location' | 'onHand' | 'available' }): ReactNode {
  const value = useQuery(useTRPC().stock.level.queryOptions(place)).data?.[what]
  return typeof value === 'number' ? <Quantity value={value} /> : (value ?? <Absent />)
}
