import type { ResponseHeaders } from '../http/headers.ts'
import type { HostRequest } from '../http/host.ts'
import { RestError } from '../problems/rest-error.ts'
import { parseEntityTags } from './entity-tag.ts'

export function createPreconditionFailedError(): RestError {
  return new RestError('PRECONDITION_FAILED', { detail: (messages) => messages.preconditionFailed })
}

export function toHttpDate(value: unknown): string | undefined {
  if (!(value instanceof Date) && typeof value !== 'string' && typeof value !== 'number') return undefined
  const date = new Date(value)
  return Number.isNaN(date.getTime()) ? undefined : date.toUTCString()
}

/**
 * Evaluates a read's preconditions against the response's validators, in the order of RFC 9110 §13.2.2. May throw a
 * 412.
 */
export function isNotModified(host: HostRequest, headers: ResponseHeaders): boolean {
  const { etag, 'last-modified': modified } = headers

  const ifMatch = host.header('if-match')
  if (ifMatch !== undefined) {
    if (!matchesTag(ifMatch, etag, 'strong')) throw createPreconditionFailedError()
  } else if (
    modified !== undefined &&
    parseHttpDate(modified) > parseHttpDate(host.header('if-unmodified-since'))
  ) {
    throw createPreconditionFailedError()
  }

  const ifNoneMatch = host.header('if-none-match')
  if (ifNoneMatch !== undefined) return matchesTag(ifNoneMatch, etag, 'weak')
  const since = modified === undefined ? undefined : host.header('if-modified-since')
  return since !== undefined && parseHttpDate(modified) <= parseHttpDate(since)
}

function matchesTag(
  header: string,
  etag: string | string[] | undefined,
  comparison: 'strong' | 'weak',
): boolean {
  if (header === '*') return true
  const [current] = parseEntityTags(String(etag))
  return parseEntityTags(header).some(
    (tag) => tag.opaque === current?.opaque && (comparison === 'weak' || !(tag.weak || current.weak)),
  )
}

/** Returns NaN for an invalid date, so that comparisons are false and the condition is ignored. */
function parseHttpDate(date: string | string[] | undefined): number {
  return typeof date === 'string' && date.endsWith(' GMT') ? Date.parse(date) : NaN
}
