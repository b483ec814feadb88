import { Inbox, List, Tag } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useTRPCClient } from '@/api/trpc.ts'
import { OrderStatus } from '@/orders/order-status.tsx'
import { getOrderPath, getOrdersPath, getSkuPath } from '@/paths.ts'
import type { SearchResult } from './search-result.ts'

const RESULTS_PER_GROUP = 5

/** Searches orders, by number, buyer or tracking number, and SKUs. */
export function useRecordSearch(): (q: string) => Promise<SearchResult[]> {
  const t = useTranslations()
  const api = useTRPCClient()
  return async (q) => {
    // A short number is part of many references too, and "#" keeps those from crowding out the order itself.
    const [numbered, orders, skus] = await Promise.all([
      /^\d+$/.test(q) ? api.orders.list.query({ q: `#${q}`, size: 1 }) : { data: [] },
      api.orders.list.query({ q, size: RESULTS_PER_GROUP, page: 1, sort: '-placedAt' }),
      api.skus.list.query({ q, size: RESULTS_PER_GROUP, sort: 'skuId' }),
    ])
    const { total = 0 } = orders.page
    const distinct = new Map([...numbered.data, ...orders.data].map((order) => [order.id, order]))
    const allOrders: SearchResult = {
      group: 'orders',
      href: getOrdersPath({ q }),
      icon: List,
      label: t('commandPalette.allOrders', { count: total }),
    }
    const orderResults = [
      ...[...distinct.values()].map((order): SearchResult => ({
        group: 'orders',
        href: getOrderPath(order.id),
        icon: Inbox,
        label: `#${order.number}`,
        description: [
          order.shippingAddress?.name ?? order.email ?? order.customerId,
          order.channel,
          order.externalId,
        ]
          .filter(Boolean)
          .join(' · '),
        badge: <OrderStatus status={order.status} />,
        exact: [String(order.number), order.externalId].includes(q.replace(/^#/, '')),
      })),
      ...(total > RESULTS_PER_GROUP ? [allOrders] : []),
    ]
    const skuResults = skus.data.map(({ skuId, name, barcode }): SearchResult => ({
      group: 'skus',
      href: getSkuPath(skuId),
      icon: Tag,
      label: skuId,
      description: name,
      exact: skuId === q || barcode === q,
    }))
    // A SKU also finds every order that has it, but is more likely wanted itself.
    return numbered.data.length > 0 ? [...orderResults, ...skuResults] : [...skuResults, ...orderResults]
  }
}
