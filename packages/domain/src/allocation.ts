// Which units an order reserves, which of them ship, and where returned units go.
import { countLeftToShip, needsSku, sumQuantities } from './quantities.ts'
import type { HoldReason, UnitsByLine } from './status.ts'
import { type Allocation, type Demand, type Shortage, type StockPool, sumBySku } from './stock-pool.ts'

interface OrderWithLines {
  id: string
  items: readonly (Parameters<typeof needsSku>[0] & { id: string })[]
}

/** The catalogue, by SKU. An untracked SKU, such as a gift card, takes no stock. */
type TrackedSkus = ReadonlyMap<string, { tracked: boolean }>

/** What an order has left to ship of tracked SKUs. */
export function listDemands({ id: orderId, items }: OrderWithLines, skus: TrackedSkus): Demand[] {
  const demands: Demand[] = []
  for (const item of items) {
    const quantity = countLeftToShip(item)
    if (item.skuId !== null && quantity > 0 && skus.get(item.skuId)?.tracked)
      demands.push({ orderId, itemId: item.id, skuId: item.skuId, quantity })
  }
  return demands
}

export interface OrderAllocation {
  allocations: Allocation[]
  /** Set when the order has to wait, in which case nothing was taken. */
  hold?: { holdReason: HoldReason; shortages?: Shortage[] }
}

/** Takes all of an order's stock from the pool, or none of it. */
export function allocateOrder(order: OrderWithLines, pool: StockPool, skus: TrackedSkus): OrderAllocation {
  if (order.items.some(needsSku)) return { allocations: [], hold: { holdReason: 'SKU_MISSING' } }
  const demands = listDemands(order, skus)
  const shortages = pool.findShortages(demands)
  if (shortages.length === 0) return { allocations: pool.take(demands) }
  return { allocations: [], hold: { holdReason: 'STOCK_SHORTAGE', shortages } }
}

export type ShipmentAllocation = { shipped: Allocation[]; kept: Allocation[] } | { shortage: Shortage }

/**
 * Splits an order's reservations into the units that ship now and those that stay reserved. These keep their warehouse
 * where they can, since they may be on a printed pick list. Only a named `warehouse` can be short.
 */
export function allocateShipment(
  pool: StockPool,
  reservations: readonly Allocation[],
  units: UnitsByLine,
  warehouse: string | undefined,
): ShipmentAllocation {
  pool.putBack(reservations)
  const toShip = new Map(units)
  const shipped: Allocation[] = []
  const remaining: Allocation[] = []
  // What is reserved in the named warehouse is used up first.
  const isNamed = (each: Allocation): number => Number(each.warehouse === warehouse)
  for (const each of reservations.toSorted((a, b) => isNamed(b) - isNamed(a))) {
    const quantity = Math.min(each.quantity, toShip.get(each.itemId) ?? 0)
    toShip.set(each.itemId, (toShip.get(each.itemId) ?? 0) - quantity)
    if (quantity > 0) shipped.push({ ...each, quantity, warehouse: warehouse ?? each.warehouse })
    if (quantity < each.quantity) remaining.push({ ...each, quantity: each.quantity - quantity })
  }

  const taken = sumBySku(shipped.flatMap((each) => pool.takeFrom(each.warehouse, each)))
  for (const [skuId, needed] of sumBySku(shipped)) {
    const available = taken.get(skuId) ?? 0
    if (available < needed) return { shortage: { skuId, needed, available } }
  }

  const displaced: Demand[] = []
  const kept = remaining.flatMap((each) => {
    const inPlace = pool.takeFrom(each.warehouse, each)
    displaced.push({ ...each, quantity: each.quantity - sumQuantities(inPlace) })
    return inPlace
  })
  return { shipped, kept: [...kept, ...pool.take(displaced.filter(({ quantity }) => quantity > 0))] }
}

/** Units of one line that left a warehouse, or came back to one. Null where no stock changed. */
export interface WarehouseUnits {
  warehouse: string | null
  quantity: number
}

/**
 * Sends returned units of one line back to where they shipped from, the latest shipment first. No warehouse gets back
 * more than it sent. Units whose origin is not known have `warehouse: null`.
 *
 * `shipped` is oldest first, and `returned` are the line's earlier returns.
 */
export function allocateReturn(
  quantity: number,
  shipped: readonly WarehouseUnits[],
  returned: readonly WarehouseUnits[],
): WarehouseUnits[] {
  const withBuyer = shipped.map((each) => ({ ...each })).reverse()

  function take(wanted: number, from?: string | null): Map<string | null, number> {
    const taken = new Map<string | null, number>()
    let left = wanted
    for (const each of withBuyer) {
      const units = from === undefined || each.warehouse === from ? Math.min(left, each.quantity) : 0
      if (units > 0) taken.set(each.warehouse, (taken.get(each.warehouse) ?? 0) + units)
      each.quantity -= units
      left -= units
    }
    return left > 0 ? taken.set(null, (taken.get(null) ?? 0) + left) : taken
  }

  // An earlier return that went elsewhere, or was not restocked, counts against the latest shipments.
  const unmatched = returned.map((each) =>
    each.warehouse === null ? each.quantity : (take(each.quantity, each.warehouse).get(null) ?? 0),
  )
  for (const units of unmatched) take(units)
  return [...take(quantity)].map(([warehouse, units]) => ({ warehouse, quantity: units }))
}
