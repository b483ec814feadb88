import { refusal } from '../errors/refusal.ts'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'

/** Yields the time: at once, and then after each change or burst of changes. It ends when `signal` aborts or the process stops. */
export type ChangeFeed = (signal: AbortSignal | undefined) => AsyncIterable<Date>

/** Says only when, never what: the caller reads again, with its own rights. */
const watch = procedure('any-caller').subscription(async function* ({ ctx, signal }) {
  // The first word covers whatever happened while the caller was not listening.
  for await (const at of ctx.changes?.(signal) ?? []) yield { at: at.toISOString() }
  // A client reconnects after this error, and so finds the next process.
  if (!signal?.aborted) throw refusal('UNAVAILABLE')
})

export const changesRouter = router({ watch })
