import { setImmediate as nextTurn } from 'node:timers/promises'

export interface FileEntry {
  rows: { length: number }
}

/** Whole entries, after those that an earlier run has done. */
export async function* toBatches<Each extends FileEntry>(
  entries: AsyncIterable<Each>,
  rowsDone: number,
  size: number,
): AsyncGenerator<{ entries: Each[]; rows: number }> {
  let toSkip = rowsDone
  let batch = { entries: [] as Each[], rows: 0 }
  for await (const entry of entries) {
    toSkip -= entry.rows.length
    if (toSkip >= 0) continue
    batch.entries.push(entry)
    batch.rows += entry.rows.length
    // The batch before this one has round trips to make, and callers have requests.
    await nextTurn()
    if (batch.rows < size) continue
    yield batch
    batch = { entries: [], rows: 0 }
  }
  if (batch.rows > 0) yield batch
}

/** Makes the next value while the last is being used: a batch is read while the database stores the one before. */
export async function* prefetch<Value>(values: AsyncGenerator<Value>): AsyncGenerator<Value> {
  const ask = (): Promise<IteratorResult<Value>> => {
    const next = values.next()
    // It is awaited later, or never if the work ends first.
    next.catch(() => {})
    return next
  }
  try {
    for (let next = await ask(); !next.done;) {
      const following = ask()
      yield next.value
      next = await following
    }
  } finally {
    await values.return(undefined)
  }
}
