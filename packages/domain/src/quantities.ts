/** Of the units ordered, some ship and some are cancelled. Of those shipped, some are returned. */
export interface LineQuantities {
  quantity: number
  shippedQuantity: number
  cancelledQuantity: number
  returnedQuantity: number
}

type Unshipped = Pick<LineQuantities, 'quantity'> & {
  shippedQuantity?: number | undefined
  cancelledQuantity?: number | undefined
}

/** Negative for a line whose quantities contradict each other. No such line is stored. */
export function countLeftToShip({ quantity, shippedQuantity = 0, cancelledQuantity = 0 }: Unshipped): number {
  return quantity - shippedQuantity - cancelledQuantity
}

export function countReturnable(line: Pick<LineQuantities, 'shippedQuantity' | 'returnedQuantity'>): number {
  return line.shippedQuantity - line.returnedQuantity
}

export function hasUnitsToShip(lines: readonly Unshipped[]): boolean {
  return lines.some((line) => countLeftToShip(line) > 0)
}

export function hasShippedUnits(lines: readonly Unshipped[]): boolean {
  return lines.some(({ shippedQuantity = 0 }) => shippedQuantity > 0)
}

/** A line that has shipped, or was cancelled, needs no SKU any more. */
export function needsSku(line: Unshipped & { skuId: string | null }): boolean {
  return line.skuId === null && countLeftToShip(line) > 0
}

export function sumQuantities(entries: readonly { quantity: number }[]): number {
  return entries.reduce((sum, { quantity }) => sum + quantity, 0)
}

export function sumQuantitiesBy<Entry extends { quantity: number }, Key>(
  entries: readonly Entry[],
  getKey: (entry: Entry) => Key,
): Map<Key, number> {
  const sums = new Map<Key, number>()
  for (const entry of entries) sums.set(getKey(entry), (sums.get(getKey(entry)) ?? 0) + entry.quantity)
  return sums
}

/** Each SKU once. */
export function collectSkuIds(entries: readonly { skuId: string | null }[]): string[] {
  return [...new Set(entries.map(({ skuId }) => skuId))].filter((skuId) => skuId !== null)
}
