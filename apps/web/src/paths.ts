// Builds the console's URLs that take parameters.
import type { Order } from '@/api/trpc.ts'
import { encodeSelection } from './print-selection.ts'

export function getOrderPath(id: string): string {
  return `/orders/${encodeURIComponent(id)}`
}

export function getEditOrderPath(id: string): string {
  return `${getOrderPath(id)}/edit`
}

interface OrderQuery extends Partial<
  Record<'channel' | 'currency' | 'customerId' | 'skuId' | 'startDate' | 'endDate' | 'q' | 'sort', string>
> {
  status?: Order['status'][]
  holdReason?: NonNullable<Order['holdReason']>
  paymentStatus?: Order['paymentStatus']
}

/** `startDate` and `endDate` are exact times, both included. */
export function getOrdersPath({ status, ...filters }: OrderQuery): string {
  const params = Object.entries({ status: status?.join(), ...filters }).filter(([, value]) => value)
  return `/orders?${new URLSearchParams(params as string[][])}`
}

/** Without orders, the list is of all that are ready to ship. */
export function getPickListPath(orderIds: string[] = []): string {
  const { query, fragment } = encodeSelection(orderIds)
  return `/orders/pick-list${orderIds.length > 0 ? `?${query}${fragment}` : ''}`
}

export function getPackingSlipsPath(orderIds: string[], shipmentId?: string): string {
  const { query, fragment } = encodeSelection(orderIds)
  return `/orders/packing-slips?${query}${shipmentId ? `&shipment=${shipmentId}` : ''}${fragment}`
}

export function getProductPath(id: string): string {
  return `/products/${encodeURIComponent(id)}`
}

/** In the query, because a SKU may hold "/" or "%", which routers and proxies treat differently in a path. */
export function getSkuPath(skuId: string): string {
  return `/stock/sku?${new URLSearchParams({ id: skuId })}`
}

export function getImportPath(taskId: string): string {
  return `/imports?${new URLSearchParams({ task: taskId })}`
}

export function getStockPath(warehouse: string): string {
  return `/stock?${new URLSearchParams({ warehouse })}`
}

export const LOW_STOCK_PATH = '/stock?low=true'
export const OVERPAID_ORDERS_PATH = '/orders?overpaid=true'

export function getWarehousePath(code: string): string {
  return `/warehouses/${encodeURIComponent(code)}`
}

export function getInvitationPath(token: string): string {
  return `/invitation?${new URLSearchParams({ token })}`
}

export function getPasswordLinkPath(token: string): string {
  return `/new-password?${new URLSearchParams({ token })}`
}

export function getClientPath(id: string): string {
  return `/api-keys/client?${new URLSearchParams({ id })}`
}

export interface LogQuery extends Partial<Record<'requestId' | 'client' | 'procedure' | 'day', string>> {
  callers?: 'people' | 'all'
  failed?: boolean
  status?: number
}

/** `day` is a day in UTC. */
export function getRequestLogPath(query: LogQuery): string {
  const params = Object.entries(query).filter(([, value]) => value !== undefined)
  return `/request-log?${new URLSearchParams(params.map(([name, value]) => [name, String(value)]))}`
}

/** The log is read by time, since a caller may give any number of requests the same `Request-Id`. */
export function getLogEntryPath({ id, createdAt }: { id: string; createdAt: string }): string {
  return `/request-log/entry?${new URLSearchParams({ id, at: createdAt })}`
}
