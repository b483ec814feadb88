const CAPACITY = 64
const LONGEST_HEADER = 256

/** Callers send the same few `Accept*` headers again and again, so each is parsed once. The memory is bounded. */
export function remember<TChoice>(choose: (header: string) => TChoice): (header: string) => TChoice {
  const choices = new Map<string, { choice: TChoice }>()
  return (header) => {
    let entry = choices.get(header)
    if (!entry) {
      entry = { choice: choose(header) }
      if (choices.size >= CAPACITY) choices.clear()
      if (header.length <= LONGEST_HEADER) choices.set(header, entry)
    }
    return entry.choice
  }
}
