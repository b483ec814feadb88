import { type LineUnits, sumQuantitiesBy, type UnitsByLine, type WarehouseUnits } from '@waybill/domain'
import { createError, type ErrorDefinition, throwIfAny } from '../../platform/errors/api-error.ts'
import { type ItemQuantities, type MovedLine, orderErrors, type StoredItem } from '../orders/index.ts'

/** Matches a caller's list to the order's lines, and rejects more than `countMax` of any. Repeats count together. */
export function matchLineUnits(
  items: readonly StoredItem[],
  asked: ItemQuantities,
  countMax: (item: StoredItem) => number,
  tooMany: ErrorDefinition<{ name: string; max: number }>,
): LineUnits<StoredItem>[] {
  const byId = new Map(items.map((item) => [item.id, item]))
  const matched = new Map<string, LineUnits<StoredItem>>()
  throwIfAny(
    asked.flatMap(({ itemId, quantity }, index) => {
      const item = byId.get(itemId)
      if (!item) return createError(orderErrors.ORDER_ITEM_NOT_FOUND, itemId).at(['items', index, 'itemId'])
      const total = quantity + (matched.get(itemId)?.quantity ?? 0)
      matched.set(itemId, { item, quantity: total })
      const max = countMax(item)
      return total > max
        ? createError(tooMany, { name: item.skuId ?? item.name, max }).at(['items', index, 'quantity'])
        : []
    }),
  )
  return [...matched.values()]
}

export function toMovedLine(
  { id: itemId, skuId, name }: StoredItem,
  { quantity, warehouse }: WarehouseUnits,
): MovedLine {
  return { itemId, skuId, name, quantity, warehouse }
}

export function sumByLine(lines: readonly { itemId: string; quantity: number }[]): UnitsByLine {
  return sumQuantitiesBy(lines, ({ itemId }) => itemId)
}

/** `Map.groupBy` came after Node 20. */
export function groupByLine<Entry extends { itemId: string }>(
  entries: readonly Entry[],
): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>()
  for (const entry of entries) groups.set(entry.itemId, [...(groups.get(entry.itemId) ?? []), entry])
  return groups
}
