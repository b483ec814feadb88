import type { OrderItem as ItemRow, Transaction } from '@waybill/db'
import { type Refusal, refusal } from '../errors/refusal.ts'
import type { ItemQuantities } from './inputs.ts'

/** Some units of one line. */
export interface Portion {
  item: ItemRow
  quantity: number
}

export function itemsOf(tx: Transaction, orderId: string): Promise<ItemRow[]> {
  return tx.orderItem.findMany({ where: { orderId }, orderBy: { position: 'asc' } })
}

/** Matches a caller's list to the order's lines, and refuses more than `most` of any. Repeats count together. */
export function portionsOf(
  items: readonly ItemRow[],
  asked: ItemQuantities,
  most: (item: ItemRow) => number,
  tooMany: (facts: { name: string; most: number }) => Refusal,
): Portion[] {
  const byId = new Map(items.map((item) => [item.id, item]))
  const portions = new Map<string, Portion>()
  const refusals = asked.flatMap(({ itemId, quantity }, index) => {
    const item = byId.get(itemId)
    if (!item) return [refusal('ORDER_ITEM_NOT_FOUND', itemId).at(['items', index, 'itemId'])]
    const total = quantity + (portions.get(itemId)?.quantity ?? 0)
    portions.set(itemId, { item, quantity: total })
    return total > most(item)
      ? [tooMany({ name: item.skuId ?? item.name, most: most(item) }).at(['items', index, 'quantity'])]
      : []
  })
  if (refusals[0]) throw refusals[0].with(refusals.flatMap(({ faults }) => faults))
  return [...portions.values()]
}

export function unitsOf(entries: readonly { quantity: number }[]): number {
  return entries.reduce((sum, { quantity }) => sum + quantity, 0)
}

/** Adds to the lines' counts. The table's CHECK keeps returned ≤ shipped ≤ ordered. */
export async function addToItems(
  tx: Transaction,
  changes: readonly { itemId: string; shipped?: number; returned?: number }[],
): Promise<void> {
  await tx.$executeRaw`
    UPDATE order_items i
    SET shipped_quantity = i.shipped_quantity + c.shipped, returned_quantity = i.returned_quantity + c.returned
    FROM (
      SELECT "itemId", coalesce(sum(shipped), 0) AS shipped, coalesce(sum(returned), 0) AS returned
      FROM json_to_recordset(${JSON.stringify(changes)}::json) AS c("itemId" text, shipped int, returned int)
      GROUP BY 1
    ) c WHERE i.id = c."itemId"`
}
