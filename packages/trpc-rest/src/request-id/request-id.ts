import { generateUuid } from './uuid.ts'

/** Restricted to characters that are safe in a log line and a header. */
const WELL_FORMED = /^[\w.:=+/-]{1,128}$/

/** Returns the client's `Request-Id` if it is well-formed, and otherwise generates one. */
export function resolveRequestId(header: string | readonly string[] | null | undefined): string {
  return typeof header === 'string' && WELL_FORMED.test(header) ? header : generateUuid()
}

/** @deprecated Use {@link resolveRequestId}. */
export const requestIdFrom = resolveRequestId
