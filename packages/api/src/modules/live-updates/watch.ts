import { createError } from '../../platform/errors/api-error.ts'
import { generalErrors } from '../../platform/errors/general.ts'
import { queryProcedure } from '../../platform/procedure.ts'
import { type ChangeSet, decodeChangeSet, mergeChangeSets } from './schemas.ts'

/**
 * Says when something changed. A signed-in user also learns which topics, orders and SKUs, all of which every role may
 * read. An API client may be bound to a channel or lack a scope, and learns only the time.
 */
export const watch = queryProcedure('any-caller').subscription(async function* ({ ctx, signal }) {
  for await (const payloads of ctx.changes?.(signal) ?? []) {
    const notice: { at: string; changes?: ChangeSet } = { at: new Date().toISOString() }
    if (ctx.caller.type === 'user') notice.changes = payloads.map(decodeChangeSet).reduce(mergeChangeSets)
    yield notice
  }
  // A client reconnects after this error, and so finds the next process.
  if (!signal?.aborted) throw createError(generalErrors.UNAVAILABLE)
})
