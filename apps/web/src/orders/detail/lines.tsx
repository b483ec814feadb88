import { Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { type Column, DataTable } from '@/lists/data-table.tsx'
import { Pager } from '@/lists/pager.tsx'
import { SearchField } from '@/lists/search-field.tsx'
import { useList } from '@/lists/use-list.ts'
import { skuPath } from '@/paths.ts'
import { Panel } from '@/ui/panel.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { Clipped, Money, Quantity, TextLink } from '@/ui/values.tsx'
import { matching } from '../lines/line-pages.tsx'
import { type Item, unitsOf } from '../lines/units.ts'

/** The order arrives with all its lines, so a long one is searched and paged here, with no request. */
export function Lines({ order: { items, currency } }: { order: Order }): ReactNode {
  const t = useTranslations()
  const list = useList('')
  const { q, size } = list.input
  const found = matching(items, q)
  const page = Math.min(list.input.page, Math.ceil(found.length / size))
  const isLong = items.length > size
  const units = unitsOf(items)
  const hasShipped = items.some(({ shippedQuantity }) => shippedQuantity > 0)

  const columns: Column<Item>[] = [
    {
      header: t('sku.skuId'),
      cell: ({ skuId }) =>
        skuId === null ? (
          <StatusBadge tone="warning">{t('order.noSku')}</StatusBadge>
        ) : (
          <TextLink href={skuPath(skuId)}>{skuId}</TextLink>
        ),
    },
    { header: t('sku.name'), cell: ({ name }) => <Clipped>{name}</Clipped> },
    {
      header: t('orders.fields.quantity'),
      right: true,
      cell: ({ quantity }) => <Quantity value={quantity} />,
    },
    ...(hasShipped
      ? [{ header: t('orders.fields.shipped'), right: true, cell: (item: Item) => <Shipped item={item} /> }]
      : []),
    {
      header: t('orders.fields.unitPrice'),
      right: true,
      from: 'xs',
      cell: ({ unitPrice }) => <Money amount={unitPrice} currency={currency} />,
    },
    {
      header: t('orders.fields.lineTotal'),
      right: true,
      from: hasShipped ? 'xs' : undefined,
      cell: ({ lineTotal }) => <Money amount={lineTotal} currency={currency} />,
    },
  ]

  return (
    <Panel
      flush
      title={t('order.lines', { lines: items.length, units })}
      aside={(isLong || q) && <SearchField list={list} label={t('order.findLine')} />}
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
            keyOf={({ id }) => id}
          />
          {isLong && <Pager page={page} size={size} total={found.length} onPage={list.turnTo} />}
        </>
      )}
    </Panel>
  )
}

function Shipped({ item }: { item: Item }): ReactNode {
  const t = useTranslations('order')
  return (
    <>
      <Quantity value={item.shippedQuantity} />
      {(['returned', 'cancelled'] as const).map(
        (fate) =>
          item[`${fate}Quantity`] > 0 && (
            <Text key={fate} size="xs" c="dimmed" style={{ whiteSpace: 'nowrap' }}>
              {t(`${fate}Units`, { units: item[`${fate}Quantity`] })}
            </Text>
          ),
      )}
    </>
  )
}
