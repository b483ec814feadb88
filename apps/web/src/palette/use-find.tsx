import { Inbox, List, Tag } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useTRPCClient } from '@/api/trpc.ts'
import { OrderStatus } from '@/orders/order-status.tsx'
import { orderPath, ordersPath, skuPath } from '@/paths.ts'
import type { Destination } from './destination.ts'

const EACH = 5

/** Searches orders, by number, buyer or tracking number, and SKUs. */
export function useFind(): (q: string) => Promise<Destination[]> {
  const t = useTranslations()
  const api = useTRPCClient()
  return async (q) => {
    // A short number is part of many references too, and "#" keeps those from crowding out the order itself.
    const [numbered, orders, skus] = await Promise.all([
      /^\d+$/.test(q) ? api.orders.list.query({ q: `#${q}`, size: 1 }) : { data: [] },
      api.orders.list.query({ q, size: EACH, page: 1, sort: '-placedAt' }),
      api.skus.list.query({ q, size: EACH, sort: 'skuId' }),
    ])
    const { total = 0 } = orders.page
    const distinct = new Map([...numbered.data, ...orders.data].map((order) => [order.id, order]))
    const allOrders: Destination = {
      group: 'orders',
      href: ordersPath({ q }),
      icon: List,
      label: t('palette.allOrders', { count: total }),
    }
    return [
      ...[...distinct.values()].map((order): Destination => ({
        group: 'orders',
        href: orderPath(order.id),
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
      ...(total > EACH ? [allOrders] : []),
      ...skus.data.map(({ skuId, name, barcode }): Destination => ({
        group: 'skus',
        href: skuPath(skuId),
        icon: Tag,
        label: skuId,
        description: name,
        exact: skuId === q || barcode === q,
      })),
    ]
  }
}
