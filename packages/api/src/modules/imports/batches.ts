import { setImmediate as nextTurn } from 'node:timers/promises'

export interface FileEntry {
  rows: { length: number }
}

/** Groups whole entries into batches, skipping the rows that an earlier run has imported. */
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
    // Yields to the event loop, so that the previous batch's queries and other requests can proceed.
    await nextTurn()
    if (batch.rows < size) continue
    yield batch
    batch = { entries: [], rows: 0 }
  }
  if (batch.rows > 0) yield batch
}

/**
 * Produces the next value while the current one is in use: a batch is read while the database stores the previous one.
 */
export async function* prefetch<Value>(values: AsyncGenerator<Value>): AsyncGenerator<Value> {
  const requestNext = (): Promise<IteratorResult<Value>> => {
    const next = values.next()
    // It is awaited later, or never if the work ends first.
    next.catch(() => {})
    return next
  }
  try {
    for (let next = await requestNext(); !next.done;) {
      const following = requestNext()
      yield next.value
      next = await following
    }
  } finally {
    await values.return(undefined)
  }
}
