import {
  allocateOrder,
  collectSkuIds,
  type OrderAllocation,
  putOnHold,
  type Shortage,
  type StockPool,
  takeOffHold,
} from '@waybill/domain'
import { msg } from '@waybill/i18n'
import { createError } from '../../platform/errors/api-error.ts'
import type { WithStockLock } from '../../platform/stock-lock.ts'
import { readSkuInfo, type SkuInfoMap } from '../catalog/index.ts'
import { inventoryErrors, lockPool, reserve } from '../inventory/index.ts'
import type { LockedOrder } from './lock.ts'
import type { OnShortage } from './schemas/inputs.ts'

/** With `REJECT`, a shortage is an error that points at every line that is part of one. */
export function allocateOrReject(
  order: Pick<LockedOrder, 'id' | 'items'>,
  pool: StockPool,
  skus: SkuInfoMap,
  onShortage: OnShortage,
): OrderAllocation {
  const allocation = allocateOrder(order, pool, skus)
  const shortages = allocation.hold?.shortages ?? []
  if (!shortages[0] || onShortage === 'HOLD') return allocation

  const availableBySku = new Map<string | null, number>(shortages.map((each) => [each.skuId, each.available]))
  throw createError(inventoryErrors.STOCK_NOT_ENOUGH, { ...shortages[0], by: 'order' }).withFieldErrors(
    order.items.flatMap(({ skuId }, index) => {
      const available = availableBySku.get(skuId)
      if (available === undefined) return []
      return {
        path: ['items', index, 'quantity'],
        detail: msg(`Only ${available} available.`, `仅有 ${available} 件可用。`),
      }
    }),
  )
}

/** For an order that has no reservations. Returns it on hold or off hold, with its shortages for the timeline. */
export async function reserveRemainingUnits(
  uow: WithStockLock,
  order: LockedOrder,
  onShortage: OnShortage,
): Promise<{ order: LockedOrder; shortages?: Shortage[] | undefined }> {
  const { pool, skus } = await lockPoolAndReadSkus(uow, order.items)
  const { allocations, hold } = allocateOrReject(order, pool, skus, onShortage)
  await reserve(uow, allocations)
  return { order: hold ? putOnHold(order, hold.holdReason) : takeOffHold(order), shortages: hold?.shortages }
}

/** What allocating these lines needs, in one round trip. */
export async function lockPoolAndReadSkus(
  uow: WithStockLock,
  lines: readonly { skuId: string | null }[],
): Promise<{ pool: StockPool; skus: SkuInfoMap }> {
  const skuIds = collectSkuIds(lines)
  const [skus, pool] = await Promise.all([readSkuInfo(uow.db, skuIds), lockPool(uow, skuIds)])
  return { pool, skus }
}
