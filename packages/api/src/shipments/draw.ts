import { refusal } from '../errors/refusal.ts'
import { unitsOf } from '../orders/quantities.ts'
import type { Allocation, Demand, StockPool } from '../stock/pool.ts'

/**
 * Splits what an order had reserved, and has just given back to the pool, into what leaves now and what it
 * reserves again. What stays keeps its warehouse where it can, since it may be on a printed pick list.
 */
export function draw(
  pool: StockPool,
  reserved: readonly Allocation[],
  shipping: ReadonlyMap<string, number>,
  from: string | undefined,
): { leaving: Allocation[]; staying: Allocation[] } {
  const toShip = new Map(shipping)
  const leaving: Allocation[] = []
  const left: Allocation[] = []
  // What is reserved in the named warehouse is used up first.
  for (const each of reserved.toSorted(
    (a, b) => Number(b.warehouse === from) - Number(a.warehouse === from),
  )) {
    const quantity = Math.min(each.quantity, toShip.get(each.itemId) ?? 0)
    toShip.set(each.itemId, (toShip.get(each.itemId) ?? 0) - quantity)
    if (quantity > 0) leaving.push({ ...each, quantity, warehouse: from ?? each.warehouse })
    if (quantity < each.quantity) left.push({ ...each, quantity: each.quantity - quantity })
  }

  const taken = leaving.flatMap((each) => pool.takeFrom(each.warehouse, each))
  if (unitsOf(taken) < unitsOf(leaving)) throw shortIn(leaving, taken)

  const displaced: Demand[] = []
  const staying = left.flatMap((each) => {
    const kept = pool.takeFrom(each.warehouse, each)
    displaced.push({ ...each, quantity: each.quantity - unitsOf(kept) })
    return kept
  })
  return { leaving, staying: [...staying, ...pool.take(displaced.filter(({ quantity }) => quantity > 0))] }
}

function shortIn(wanted: readonly Allocation[], taken: readonly Allocation[]): Error {
  const units = (entries: readonly Allocation[], skuId: string): number =>
    unitsOf(entries.filter((each) => each.skuId === skuId))
  const skuId = wanted.find((each) => units(taken, each.skuId) < units(wanted, each.skuId))?.skuId ?? ''
  return refusal('STOCK_NOT_ENOUGH', {
    skuId,
    available: units(taken, skuId),
    needed: units(wanted, skuId),
    by: 'shipment',
  }).at(['warehouse'])
}
