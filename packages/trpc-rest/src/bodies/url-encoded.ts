export type Entry = readonly [name: string, value: unknown]

/**
 * Parses a query or form body. Returns `undefined` if it is not percent-encoded UTF-8, where `URLSearchParams` would
 * silently insert replacement characters.
 */
export function parseUrlEncoded(
  text: string,
  stopAfter = Infinity,
): [name: string, value: string][] | undefined {
  const entries: [string, string][] = []
  try {
    for (let start = 0, end = 0; start < text.length && entries.length < stopAfter; start = end + 1) {
      end = text.indexOf('&', start)
      if (end < 0) end = text.length
      if (end === start) continue
      const pair = text.slice(start, end)
      const equals = pair.indexOf('=')
      entries.push(
        equals < 0 ? [decode(pair), ''] : [decode(pair.slice(0, equals)), decode(pair.slice(equals + 1))],
      )
    }
  } catch {
    return undefined
  }
  return entries
}

function decode(text: string): string {
  const spaced = text.includes('+') ? text.replaceAll('+', ' ') : text
  return spaced.includes('%') ? decodeURIComponent(spaced) : spaced
}
