import type { Order } from '@/api/trpc.ts'

export type Item = Order['items'][number]

export function leftToShip({ quantity, shippedQuantity, cancelledQuantity }: Item): number {
  return quantity - shippedQuantity - cancelledQuantity
}

export function unitsOf(lines: readonly { quantity: number }[]): number {
  return lines.reduce((sum, { quantity }) => sum + quantity, 0)
}

/** `Map.groupBy` is too new for the browsers that a warehouse may have. */
export function groupBy<Line>(
  lines: readonly Line[],
  keyOf: (line: Line) => string,
): Map<string, [Line, ...Line[]]> {
  const groups = new Map<string, [Line, ...Line[]]>()
  for (const line of lines) {
    const group = groups.get(keyOf(line))
    if (group) group.push(line)
    else groups.set(keyOf(line), [line])
  }
  return groups
}
