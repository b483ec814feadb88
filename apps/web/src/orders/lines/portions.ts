// Some units of some lines, as they are being typed into a shipment or a return.
import { wholeNumber } from '../../forms/typed-text.ts'
import type { Item } from './units.ts'

export interface Offered extends Item {
  most: number
}

/** By line ID. A line that is missing here is left out. */
export type Typed = Record<string, string>

export function offer(items: readonly Item[], mostOf: (item: Item) => number): Offered[] {
  return items.map((item) => ({ ...item, most: mostOf(item) })).filter(({ most }) => most > 0)
}

export function everything(lines: readonly Offered[]): Typed {
  return Object.fromEntries(lines.map(({ id, most }) => [id, String(most)]))
}

/** What is not a number is kept as NaN, so that it is refused rather than quietly left behind. */
export function portionsOf(lines: readonly Offered[], typed: Typed): { itemId: string; quantity: number }[] {
  return lines
    .map(({ id }) => ({ itemId: id, quantity: wholeNumber(typed[id]?.trim() || '0') }))
    .filter(({ quantity }) => quantity !== 0)
}

export function chosenUnits(lines: readonly Offered[], typed: Typed): number {
  return portionsOf(lines, typed).reduce((sum, { quantity }) => sum + (quantity > 0 ? quantity : 0), 0)
}
