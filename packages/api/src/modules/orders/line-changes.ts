import { compareAmounts, formatAmount } from '@waybill/domain'
import type { LockedOrder, StoredItem } from './lock.ts'
import type { EventDetails } from './timeline.ts'

type OrderLines = Pick<LockedOrder, 'items' | 'currency'>
type LineChange = NonNullable<EventDetails['lines']>[number]

/** For the timeline. Names are left out, since a personalized line may name the buyer. */
export function listLineChanges(before: OrderLines, after: OrderLines): LineChange[] | undefined {
  const removed = new Map(before.items.map((item) => [item.id, item]))
  const changes = after.items.flatMap((item): LineChange[] => {
    const old = removed.get(item.id)
    removed.delete(item.id)
    if (old && isSameLine(old, item)) return []
    return [{ before: old ? toLine(old, before) : null, after: toLine(item, after) }]
  })
  for (const item of removed.values()) changes.push({ before: toLine(item, before), after: null })
  return changes.length > 0 ? changes : undefined
}

function isSameLine(a: StoredItem, b: StoredItem): boolean {
  return a.skuId === b.skuId && a.quantity === b.quantity && compareAmounts(a.unitPrice, b.unitPrice) === 0
}

function toLine({ skuId, quantity, unitPrice }: StoredItem, { currency }: OrderLines): LineChange['after'] {
  return { skuId, quantity, unitPrice: formatAmount(unitPrice, currency), currency }
}
