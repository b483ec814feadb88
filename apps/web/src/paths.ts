// The console's own addresses that carry a value.

export function orderPath(id: string): string {
  return `/orders/${encodeURIComponent(id)}`
}

export function ordersPath(filters: Record<string, string>): string {
  return `/orders?${new URLSearchParams(filters)}`
}

export function productPath(id: string): string {
  return `/products/${encodeURIComponent(id)}`
}

/** In the query, because a SKU may hold "/" or "%", which routers and proxies treat differently in a path. */
export function skuPath(skuId: string): string {
  return `/stock/sku?${new URLSearchParams({ id: skuId })}`
}

export function importPath(taskId: string): string {
  return `/imports?${new URLSearchParams({ task: taskId })}`
}

export function stockPath(warehouse: string): string {
  return `/stock?${new URLSearchParams({ warehouse })}`
}
