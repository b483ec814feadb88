// Per-line quantities entered in the shipment and return forms.
import { sumQuantities } from '@waybill/domain'
import { parseInteger } from '@/forms/parse-input.ts'
import type { Item } from './units.ts'

export interface SelectableLine extends Item {
  max: number
}

/** By line ID. A line that is missing here is left out. */
export type QuantityInputs = Record<string, string>

export function toSelectableLines(items: readonly Item[], getMax: (item: Item) => number): SelectableLine[] {
  return items.map((item) => ({ ...item, max: getMax(item) })).filter(({ max }) => max > 0)
}

export function selectAllUnits(lines: readonly SelectableLine[]): QuantityInputs {
  return Object.fromEntries(lines.map(({ id, max }) => [id, String(max)]))
}

/** Invalid text is kept as NaN, so that validation rejects it instead of silently dropping the line. */
export function toLineQuantities(
  lines: readonly SelectableLine[],
  quantities: QuantityInputs,
): { itemId: string; quantity: number }[] {
  return lines
    .map(({ id }) => ({ itemId: id, quantity: parseInteger(quantities[id]?.trim() || '0') }))
    .filter(({ quantity }) => quantity !== 0)
}

export function countSelectedUnits(lines: readonly SelectableLine[], quantities: QuantityInputs): number {
  return sumQuantities(toLineQuantities(lines, quantities).filter(({ quantity }) => quantity > 0))
}
