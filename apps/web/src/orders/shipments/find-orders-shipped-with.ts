import type { TRPCClient } from '@trpc/client'
import type { AppRouter } from '@waybill/api'

/** The numbers of the orders that have a shipment with this tracking number, unless it was voided. */
export async function findOrdersShippedWith(
  api: TRPCClient<AppRouter>,
  trackingNumber: string,
): Promise<number[]> {
  const shipments = await api.shipments.list.query({ trackingNumber, size: 100 })
  const ids = shipments.data.filter(({ status }) => status === 'SHIPPED').map(({ orderId }) => orderId)
  if (ids.length === 0) return []
  return (await api.orders.list.query({ ids, size: 100, sort: 'number' })).data.map(({ number }) => number)
}
