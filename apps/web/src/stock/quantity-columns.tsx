import { useTranslations } from 'next-intl'
import type { Stock } from '@/api/trpc.ts'
import type { Column } from '@/lists/data-table.tsx'
import { EmptyValue, Quantity } from '@/ui/values.tsx'

export const QUANTITIES = ['onHand', 'reserved', 'available'] as const

type Quantities = Pick<Stock, (typeof QUANTITIES)[number]> & { tracked?: boolean }

export function useQuantityColumns(): Column<Quantities>[] {
  const t = useTranslations('stock')
  return QUANTITIES.map((name) => ({
    header: t(name),
    alignRight: true,
    cell: (row) => (row.tracked === false ? <EmptyValue /> : <Quantity value={row[name]} />),
  }))
}
