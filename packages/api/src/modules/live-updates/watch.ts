import { createError } from '../../platform/errors/api-error.ts'
import { generalErrors } from '../../platform/errors/general.ts'
import { queryProcedure } from '../../platform/procedure.ts'

/** Says only when something changed, never what: the caller refetches, with its own permissions. */
export const watch = queryProcedure('any-caller').subscription(async function* ({ ctx, signal }) {
  // The first notice covers whatever happened while the caller was not listening.
  for await (const at of ctx.changes?.(signal) ?? []) yield { at: at.toISOString() }
  // A client reconnects after this error, and so finds the next process.
  if (!signal?.aborted) throw createError(generalErrors.UNAVAILABLE)
})
