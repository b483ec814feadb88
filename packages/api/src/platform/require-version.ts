import { createError } from './errors/api-error.ts'
import { generalErrors } from './errors/general.ts'

/** Called with the row locked, so the comparison and the write that follows are one decision. */
export function requireVersion(current: { version: number }, expected: number | undefined): void {
  if (expected !== undefined && expected !== current.version)
    throw createError(generalErrors.PRECONDITION_FAILED)
}
