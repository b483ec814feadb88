import { createError } from './errors/api-error.ts'
import { generalErrors } from './errors/general.ts'

/** Call it with the row locked, so that nothing can change between the comparison and the write. */
export function requireVersion(current: { version: number }, expected: number | undefined): void {
  if (expected !== undefined && expected !== current.version)
    throw createError(generalErrors.PRECONDITION_FAILED)
}
