import { Text } from '@mantine/core'
import { hasShippedUnits, needsSku, sumQuantities } from '@waybill/domain'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { Pager } from '@/lists/pager.tsx'
import { SearchField } from '@/lists/search-field.tsx'
import { useListState } from '@/lists/use-list-state.ts'
import { getSkuPath } from '@/paths.ts'
import { Panel } from '@/ui/panel.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { EmptyValue, Money, Quantity, TextLink, TruncatedText } from '@/ui/values.tsx'
import { filterLines } from '../lines/line-pagination.tsx'
import type { Item } from '../lines/units.ts'

/** The order arrives with all its lines, so a long one is searched and paged here, with no request. */
export function LineItems({ order: { items, currency } }: { order: Order }): ReactNode {
  const t = useTranslations()
  const list = useListState('')
  const { q, size } = list.input
  const found = filterLines(items, q)
  const page = Math.min(list.input.page, Math.ceil(found.length / size))
  const isPaginated = items.length > size
  const units = sumQuantities(items)
  const hasShipped = hasShippedUnits(items)

  const columns: Column<Item>[] = [
    {
      header: t('sku.skuId'),
      cell: (item) => (
        <>
          <LineSku item={item} />
          <Text hiddenFrom="xs" size="xs" c="dimmed">
            <TruncatedText>{item.name}</TruncatedText>
          </Text>
        </>
      ),
    },
    { header: t('sku.name'), visibleFrom: 'xs', cell: ({ name }) => <TruncatedText>{name}</TruncatedText> },
    {
      header: t('orders.fields.quantity'),
      alignRight: true,
      cell: (item) => <Units value={item.quantity} kind="cancelled" part={item.cancelledQuantity} />,
    },
    ...(hasShipped
      ? [
          {
            header: t('orders.fields.shipped'),
            alignRight: true,
            cell: (item: Item) => (
              <Units value={item.shippedQuantity} kind="returned" part={item.returnedQuantity} />
            ),
          },
        ]
      : []),
    {
      header: t('orders.fields.unitPrice'),
      alignRight: true,
      visibleFrom: 'xs',
      cell: ({ unitPrice }) => <Money amount={unitPrice} currency={currency} />,
    },
    {
      header: t('orders.fields.lineTotal'),
      alignRight: true,
      cell: ({ lineTotal }) => <Money amount={lineTotal} currency={currency} />,
    },
  ]

  return (
    <Panel
      flush
      title={t('order.lines', { lines: items.length, units })}
      aside={(isPaginated || q) && <SearchField list={list} label={t('order.findLine')} />}
    >
      {found.length === 0 ? (
        <Text c="dimmed" ta="center" p="lg">
          {t('lists.noMatch')}
        </Text>
      ) : (
        <>
          <DataTable
            columns={columns}
            rows={found.slice((page - 1) * size, page * size)}
            getRowKey={({ id }) => id}
          />
          {isPaginated && <Pager page={page} size={size} total={found.length} onPageChange={list.setPage} />}
        </>
      )}
    </Panel>
  )
}

function LineSku({ item }: { item: Item }): ReactNode {
  const t = useTranslations('order')
  if (item.skuId !== null) return <TextLink href={getSkuPath(item.skuId)}>{item.skuId}</TextLink>
  return needsSku(item) ? <StatusBadge tone="warning">{t('noSku')}</StatusBadge> : <EmptyValue />
}

/** A quantity, and below it the part that was cancelled or returned. */
function Units({
  value,
  kind,
  part,
}: {
  value: number
  kind: 'cancelled' | 'returned'
  part: number
}): ReactNode {
  const t = useTranslations('order')
  return (
    <>
      <Quantity value={value} />
      {part > 0 && (
        <Text size="xs" c="dimmed" style={{ whiteSpace: 'nowrap' }}>
          {t(`${kind}Units`, { units: part })}
        </Text>
      )}
    </>
  )
}
