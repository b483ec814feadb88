import type { Order } from '@/api/trpc.ts'

export type Item = Order['items'][number]

/** `Map.groupBy` is too new for the browsers that a warehouse may have. */
export function groupBy<Line>(
  lines: readonly Line[],
  getKey: (line: Line) => string,
): Map<string, [Line, ...Line[]]> {
  const groups = new Map<string, [Line, ...Line[]]>()
  for (const line of lines) {
    const group = groups.get(getKey(line))
    if (group) group.push(line)
    else groups.set(getKey(line), [line])
  }
  return groups
}
