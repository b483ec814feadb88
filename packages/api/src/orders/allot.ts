import type { Allocation, Shortage, StockPool } from '../stock/pool.ts'
import { demandsOf, notEnough, type Offers, type Wanted } from './demand.ts'

import type { HoldReason } from './schemas.ts'

export interface Allotment {
  allocations: Allocation[]
  /** Set when the order has to wait, in which case nothing was taken. */
  hold?: { holdReason: HoldReason; shortages?: Shortage[] }
}

/** Takes all of an order's stock from the pool, or none of it. */
export function allot(
  order: { id: string; items: readonly Wanted[]; onShortage: 'REJECT' | 'HOLD' },
  pool: StockPool,
  offers: Offers,
): Allotment {
  if (order.items.some(({ skuId }) => skuId === null))
    return { allocations: [], hold: { holdReason: 'SKU_MISSING' } }
  const demands = demandsOf(order.id, order.items, offers)
  const [first, ...more] = pool.shortages(demands)
  if (!first) return { allocations: pool.take(demands) }
  if (order.onShortage === 'REJECT') throw notEnough(order.items, [first, ...more])
  return { allocations: [], hold: { holdReason: 'STOCK_SHORTAGE', shortages: [first, ...more] } }
}
