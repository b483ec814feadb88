import { Text } from '@mantine/core'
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
import { Money, Quantity, TextLink, TruncatedText } from '@/ui/values.tsx'
import { filterLines } from '../lines/line-pagination.tsx'
import { type Item, sumQuantities } from '../lines/units.ts'

/** The order arrives with all its lines, so a long one is searched and paged here, with no request. */
export function LineItems({ order: { items, currency } }: { order: Order }): ReactNode {
  const t = useTranslations()
  const list = useListState('')
  const { q, size } = list.input
  const found = filterLines(items, q)
  const page = Math.min(list.input.page, Math.ceil(found.length / size))
  const isPaginated = items.length > size
  const units = sumQuantities(items)
  const hasShipped = items.some(({ shippedQuantity }) => shippedQuantity > 0)

  const columns: Column<Item>[] = [
    {
      header: t('sku.skuId'),
      cell: ({ skuId }) =>
        skuId === null ? (
          <StatusBadge tone="warning">{t('order.noSku')}</StatusBadge>
        ) : (
          <TextLink href={getSkuPath(skuId)}>{skuId}</TextLink>
        ),
    },
    { header: t('sku.name'), cell: ({ name }) => <TruncatedText>{name}</TruncatedText> },
    {
      header: t('orders.fields.quantity'),
      alignRight: true,
      cell: ({ quantity }) => <Quantity value={quantity} />,
    },
    ...(hasShipped
      ? [
          {
            header: t('orders.fields.shipped'),
            alignRight: true,
            cell: (item: Item) => <ShippedQuantity item={item} />,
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
      visibleFrom: hasShipped ? 'xs' : undefined,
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

function ShippedQuantity({ item }: { item: Item }): ReactNode {
  const t = useTranslations('order')
  return (
    <>
      <Quantity value={item.shippedQuantity} />
      {(['returned', 'cancelled'] as const).map(
        (kind) =>
          item[`${kind}Quantity`] > 0 && (
            <Text key={kind} size="xs" c="dimmed" style={{ whiteSpace: 'nowrap' }}>
              {t(`${kind}Units`, { units: item[`${kind}Quantity`] })}
            </Text>
          ),
      )}
    </>
  )
}
