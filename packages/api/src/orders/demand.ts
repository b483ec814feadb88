import { query, type Transaction } from '@waybill/db'
import { type Refusal, refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'
import type { Demand, Shortage } from '../stock/pool.ts'
import type { NewItem } from './inputs.ts'
import type { Line } from './pricing.ts'

export interface Offer {
  skuId: string
  name: string
  tracked: boolean
  active: boolean
}

export type Offers = ReadonlyMap<string, Offer>

/** What the catalogue says about these SKUs. Read behind the stock gate, which keeps `tracked` still. */
export async function offersOf(tx: Transaction, skuIds: readonly string[]): Promise<Offers> {
  const offers = await query<Offer>(tx)`
    SELECT s.sku_id AS "skuId", s.name, s.tracked, (SELECT active FROM products WHERE id = s.product_id)
    FROM skus s WHERE s.sku_id = ANY(ARRAY(SELECT json_array_elements_text(${JSON.stringify(skuIds)}::json)))`
  return new Map(offers.map((offer) => [offer.skuId, offer]))
}

/** Names a caller's lines, refusing SKUs that are unknown or, unless the order has them already, off sale. */
export function linesOf(
  items: readonly NewItem[],
  offers: Offers,
  alreadyOrdered: readonly string[] = [],
): Line[] {
  refuseEach(items, ({ skuId }) => !offers.has(skuId) && refusal('SKU_NOT_FOUND', skuId))
  refuseEach(
    items,
    ({ skuId }) =>
      !offers.get(skuId)?.active && !alreadyOrdered.includes(skuId) && refusal('PRODUCT_INACTIVE', skuId),
  )
  return items.map((item) => ({ ...item, name: item.name ?? offers.get(item.skuId)?.name ?? item.skuId }))
}

function refuseEach(items: readonly NewItem[], check: (item: NewItem) => Refusal | false): void {
  const refusals = items.flatMap((item, index) => {
    const found = check(item)
    return found ? [found.at(['items', index, 'skuId'])] : []
  })
  if (refusals[0]) throw refusals[0].with(refusals.flatMap(({ faults }) => faults))
}

/** Units of one stored line. */
export interface Wanted {
  id: string
  skuId: string | null
  quantity: number
}

export function demandsOf(orderId: string, items: readonly Wanted[], offers: Offers): Demand[] {
  return items
    .filter(({ skuId, quantity }) => skuId !== null && quantity > 0 && offers.get(skuId)?.tracked)
    .map(({ id, skuId, quantity }) => ({ orderId, itemId: id, skuId: skuId as string, quantity }))
}

/** Units of a line that are neither shipped nor cancelled. */
export function leftToShip(item: {
  quantity: number
  shippedQuantity: number
  cancelledQuantity: number
}): number {
  return item.quantity - item.shippedQuantity - item.cancelledQuantity
}

/** What stored orders have yet to ship of tracked SKUs, by order. */
export async function openDemands(
  tx: Transaction,
  orderIds: readonly string[],
): Promise<Map<string, Demand[]>> {
  const demands = await tx.$queryRaw<Demand[]>`
    SELECT i.order_id AS "orderId", i.id AS "itemId", i.sku_id AS "skuId", 
      i.quantity - i.shipped_quantity - i.cancelled_quantity AS quantity
    FROM order_items i JOIN skus s USING (sku_id)
    WHERE i.order_id = ANY(${orderIds}::text[]) AND s.tracked AND i.quantity > i.shipped_quantity + i.cancelled_quantity
    ORDER BY i.position`
  const byOrder = new Map(orderIds.map((id): [string, Demand[]] => [id, []]))
  for (const demand of demands) byOrder.get(demand.orderId)?.push(demand)
  return byOrder
}

/** The refusal for a shortage, pointing at every line that is part of one. */
export function notEnough(
  items: readonly Pick<Line, 'skuId'>[],
  [first, ...more]: [Shortage, ...Shortage[]],
): Refusal {
  const available = new Map<string | null, number>(
    [first, ...more].map((each) => [each.skuId, each.available]),
  )
  return refusal('STOCK_NOT_ENOUGH', { ...first, by: 'order' }).with(
    items.flatMap(({ skuId }, index) => {
      const left = available.get(skuId)
      if (left === undefined) return []
      return [
        {
          path: ['items', index, 'quantity'],
          detail: phrase(`Only ${left} available.`, `仅有 ${left} 件可用。`),
        },
      ]
    }),
  )
}
