import { useQuery } from '@tanstack/react-query'
import { ScrollText } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Outputs, useTRPC } from '@/api/trpc.ts'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { KEEP_ROWS, useList } from '@/lists/use-list.ts'
import { orderPath } from '@/paths.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Clipped, Quantity, TextLink, Time } from '@/ui/values.tsx'

export function Ledger({ skuId }: { skuId: string }): ReactNode {
  const t = useTranslations()
  const list = useList('-createdAt')
  const query = useQuery(useTRPC().stockMovements.list.queryOptions({ ...list.input, skuId }, KEEP_ROWS))
  const columns: Column<Outputs['stockMovements']['get']>[] = [
    { header: t('ledger.when'), sort: '-createdAt', cell: ({ createdAt }) => <Time value={createdAt} /> },
    {
      header: t('ledger.what'),
      cell: ({ kind, reason, orderId }) => {
        const what = <Clipped>{[t(`ledger.kinds.${kind}`), reason].filter(Boolean).join(' · ')}</Clipped>
        return orderId ? <TextLink href={orderPath(orderId)}>{what}</TextLink> : what
      },
    },
    { header: t('stock.warehouse'), from: 'xs', cell: ({ warehouse }) => warehouse },
    { header: t('ledger.by'), from: 'md', cell: ({ actor }) => actor.name },
    { header: t('ledger.change'), right: true, cell: ({ quantity }) => <Quantity value={quantity} signed /> },
    {
      header: t('stock.onHand'),
      right: true,
      from: 'xs',
      cell: ({ onHandAfter }) => <Quantity value={onHandAfter} />,
    },
  ]
  return (
    <Panel title={t('ledger.title')} flush>
      <PagedTable
        list={list}
        query={query}
        columns={columns}
        keyOf={({ id }) => id}
        empty={<EmptyState icon={ScrollText} title={t('ledger.none')} advice={t('ledger.noneAdvice')} />}
      />
    </Panel>
  )
}
