import { defineQuery, type Params, selectRows } from '@waybill/db'
import { collectSkuIds, compareAmounts, countLeftToShip, hasUnitsToShip, sumAmounts } from '@waybill/domain'
import { createError, throwIfAny } from '../../platform/errors/api-error.ts'
import { createId } from '../../platform/ids.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import type { SkuInfoMap } from '../catalog/index.ts'
import { releaseReservations } from '../inventory/index.ts'
import { keepArrivalLines } from './arrival-lines.ts'
import { toDraftLines } from './draft.ts'
import { orderErrors } from './errors.ts'
import { insertItems } from './insert.ts'
import type { LockedOrder, StoredItem } from './lock.ts'
import type { DraftLine } from './pricing.ts'
import { reserveRemainingUnits } from './reserve.ts'
import type { NewItem, OnShortage } from './schemas/inputs.ts'

export type EditedLine = DraftLine & { id: string }

/**
 * The order's lines after an edit. A line whose SKU stays keeps its ID, its cancelled units, and the name that it was
 * ordered under.
 */
export function matchLines(
  current: readonly StoredItem[],
  items: readonly NewItem[],
  skus: SkuInfoMap,
): EditedLine[] {
  const drafts = toDraftLines(items, skus, collectSkuIds(current))
  const keptLines = findKeptLines(current, drafts)
  const lines = drafts.map((line, index) => {
    const kept = keptLines[index]
    const name = items[index]?.name ?? kept?.name ?? line.name
    return { ...line, id: kept?.id ?? createId('itm'), name, cancelledQuantity: kept?.cancelledQuantity ?? 0 }
  })

  const hasNothingLeft = !hasUnitsToShip(lines)
  throwIfAny(
    lines.flatMap((line, index) => {
      if (!hasNothingLeft && countLeftToShip(line) >= 0) return []
      const args = { name: line.skuId ?? line.name, cancelled: line.cancelledQuantity }
      return createError(orderErrors.ORDER_ITEM_CANCELLED, args).at(['items', index, 'quantity'])
    }),
  )
  return lines
}

/**
 * An edit names no line IDs. Among several lines of one SKU, these decide which one is meant, the surest first. A stored
 * line that `accepts` lets through matches an edited line with the same key.
 */
const LINE_MATCHERS: { getKey: (line: DraftLine) => unknown; accepts?: (stored: StoredItem) => boolean }[] = [
  {
    getKey: ({ skuId, quantity, unitPrice }) =>
      JSON.stringify([skuId, quantity, sumAmounts([unitPrice]).toFixed()]),
  },
  { getKey: ({ skuId }) => skuId, accepts: (stored) => countLeftToShip(stored) > 0 },
  { getKey: ({ skuId }) => skuId },
]

/** For each line of an edit, the stored line that it continues. */
function findKeptLines(
  current: readonly StoredItem[],
  lines: readonly DraftLine[],
): (StoredItem | undefined)[] {
  const unmatched = new Set(current)
  const kept = lines.map((): StoredItem | undefined => undefined)
  for (const { getKey, accepts = () => true } of LINE_MATCHERS) {
    const candidates = new Map<unknown, StoredItem[]>()
    for (const stored of [...unmatched].filter(accepts)) {
      const group = candidates.get(getKey(stored)) ?? []
      group.push(stored)
      candidates.set(getKey(stored), group)
    }
    for (const [index, line] of lines.entries()) {
      const match = kept[index] ?? candidates.get(getKey(line))?.shift()
      if (match) unmatched.delete(match)
      kept[index] = match
    }
  }
  return kept
}

function isUnchanged(stored: StoredItem, line: DraftLine): boolean {
  return stored.quantity === line.quantity && compareAmounts(stored.unitPrice, line.unitPrice) === 0
}

/**
 * An imported line may have a total that its unit price does not give. It stays until the line's quantity or price, or
 * the currency, changes. A new line in the place of a removed one is taken as a correction of its SKU.
 */
export function keepLineTotals(
  lines: readonly EditedLine[],
  current: LockedOrder,
  currency: string,
): EditedLine[] {
  const items = currency === current.currency ? current.items : []
  const before = new Map(items.map((item) => [item.id, item]))
  const keptIds = new Set(lines.map(({ id }) => id))
  const replaced = items.map((item) => (keptIds.has(item.id) ? undefined : item))
  return lines.map((line, index) => {
    const kept = before.get(line.id) ?? replaced[index]
    return { ...line, lineTotal: kept && isUnchanged(kept, line) ? kept.lineTotal : undefined }
  })
}

/** Whether the two lists have the same lines, in the same sequence and quantities. */
export function haveSameUnits(a: readonly StoredItem[], b: readonly StoredItem[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ id, quantity }, index) => id === b[index]?.id && quantity === b[index].quantity)
  )
}

/** For lists that have the same units. */
export function haveSameNamesAndPrices(a: readonly StoredItem[], b: readonly StoredItem[]): boolean {
  return a.every(
    ({ name, unitPrice, lineTotal }, index) =>
      name === b[index]?.name &&
      compareAmounts(unitPrice, b[index].unitPrice) === 0 &&
      compareAmounts(lineTotal, b[index].lineTotal) === 0,
  )
}

export const updateNamesAndPrices = defineQuery((qb, { items }: Params<{ items: readonly StoredItem[] }>) =>
  qb
    .updateTable('orderItems as i')
    .from(selectRows(items, { id: 'text', name: 'text', unitPrice: 'numeric', lineTotal: 'numeric' }).as('n'))
    .set((eb) => ({
      name: eb.ref('n.name'),
      unitPrice: eb.ref('n.unitPrice'),
      lineTotal: eb.ref('n.lineTotal'),
    }))
    .whereRef('i.id', '=', 'n.id'),
)

/** Stores the order's lines in place of those that it had, and moves its reservations with them. */
export async function replaceLines(
  uow: UnitOfWork,
  order: LockedOrder,
  onShortage: OnShortage | undefined,
): ReturnType<typeof reserveRemainingUnits> {
  lockStock(uow, 'exclusive')
  await releaseReservations(uow, [order.id])
  await keepArrivalLines(uow, order)
  await uow.db.orderItem.deleteMany({ where: { orderId: order.id } })
  await insertItems(uow.db, { items: order.items })
  // An order on manual hold stays held, and one that is already waiting for stock may keep waiting.
  if (order.holdReason === 'MANUAL') return { order }
  return reserveRemainingUnits(uow, order, onShortage ?? (order.holdReason ? 'HOLD' : 'REJECT'))
}
