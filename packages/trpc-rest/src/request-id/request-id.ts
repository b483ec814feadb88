import { generateUuid } from './uuid.ts'

/** Narrow enough to be safe in a log line and a header. */
const WELL_FORMED = /^[\w.:=+/-]{1,128}$/

/** Keeps a well-formed `Request-Id` from the caller, or else makes one. */
export function resolveRequestId(header: string | readonly string[] | null | undefined): string {
  return typeof header === 'string' && WELL_FORMED.test(header) ? header : generateUuid()
}

/** @deprecated Use {@link resolveRequestId}. */
export const requestIdFrom = resolveRequestId
