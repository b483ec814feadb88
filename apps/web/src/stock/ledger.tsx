import { useQuery } from '@tanstack/react-query'
import { ScrollText } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Outputs, useTRPC } from '@/api/trpc.ts'
import type { Column } from '@/lists/data-table.tsx'
import { PagedTable } from '@/lists/paged-table.tsx'
import { KEEP_PREVIOUS_DATA, useListState } from '@/lists/use-list-state.ts'
import { getOrderPath } from '@/paths.ts'
import { EmptyState } from '@/ui/empty-state.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Quantity, TextLink, Time, TruncatedText } from '@/ui/values.tsx'

export function Ledger({ skuId }: { skuId: string }): ReactNode {
  const t = useTranslations()
  const list = useListState('-createdAt')
  const query = useQuery(
    useTRPC().stockMovements.list.queryOptions({ ...list.input, skuId }, KEEP_PREVIOUS_DATA),
  )
  const columns: Column<Outputs['stockMovements']['get']>[] = [
    { header: t('ledger.date'), sort: '-createdAt', cell: ({ createdAt }) => <Time value={createdAt} /> },
    {
      header: t('ledger.activity'),
      cell: ({ kind, reason, orderId }) => {
        const description = (
          <TruncatedText>{[t(`ledger.kinds.${kind}`), reason].filter(Boolean).join(' · ')}</TruncatedText>
        )
        return orderId ? <TextLink href={getOrderPath(orderId)}>{description}</TextLink> : description
      },
    },
    { header: t('stock.warehouse'), visibleFrom: 'xs', cell: ({ warehouse }) => warehouse },
    { header: t('ledger.by'), visibleFrom: 'md', cell: ({ actor }) => actor.name },
    {
      header: t('ledger.change'),
      alignRight: true,
      cell: ({ quantity }) => <Quantity value={quantity} signed />,
    },
    {
      header: t('stock.onHand'),
      alignRight: true,
      visibleFrom: 'xs',
      cell: ({ onHandAfter }) => <Quantity value={onHandAfter} />,
    },
  ]
  return (
    <Panel title={t('ledger.title')} flush>
      <PagedTable
        list={list}
        query={query}
        columns={columns}
        getRowKey={({ id }) => id}
        empty={
          <EmptyState
            icon={ScrollText}
            title={t('ledger.emptyTitle')}
            description={t('ledger.emptyDescription')}
          />
        }
      />
    </Panel>
  )
}
