const MAX_ENTRIES = 64
const MAX_HEADER_LENGTH = 256

/** Clients send the same few `Accept*` headers repeatedly, so the results are kept in a bounded cache. */
export function memoizeByHeader<TChoice>(choose: (header: string) => TChoice): (header: string) => TChoice {
  const cache = new Map<string, { choice: TChoice }>()
  return (header) => {
    let entry = cache.get(header)
    if (!entry) {
      entry = { choice: choose(header) }
      if (cache.size >= MAX_ENTRIES) cache.clear()
      if (header.length <= MAX_HEADER_LENGTH) cache.set(header, entry)
    }
    return entry.choice
  }
}
