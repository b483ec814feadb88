import type { AnswerHeaders, HostRequest } from '../core/host.ts'
import { RestError } from '../problems/rest-error.ts'
import { parseEntityTags } from './entity-tag.ts'

export function preconditionFailed(): RestError {
  return new RestError('PRECONDITION_FAILED', { detail: (say) => say.preconditionFailed })
}

export function httpDateOf(value: unknown): string | undefined {
  if (!(value instanceof Date) && typeof value !== 'string' && typeof value !== 'number') return undefined
  const date = new Date(value)
  return Number.isNaN(date.getTime()) ? undefined : date.toUTCString()
}

/** Holds a read's conditions against its answer's validators, in the order of RFC 9110 §13.2.2. May throw a 412. */
export function isNotModified(host: HostRequest, headers: AnswerHeaders): boolean {
  const { etag, 'last-modified': modified } = headers

  const ifMatch = host.header('if-match')
  if (ifMatch !== undefined) {
    if (!listsTag(ifMatch, etag, 'strong')) throw preconditionFailed()
  } else if (modified !== undefined && timeOf(modified) > timeOf(host.header('if-unmodified-since'))) {
    throw preconditionFailed()
  }

  const ifNoneMatch = host.header('if-none-match')
  if (ifNoneMatch !== undefined) return listsTag(ifNoneMatch, etag, 'weak')
  const since = modified === undefined ? undefined : host.header('if-modified-since')
  return since !== undefined && timeOf(modified) <= timeOf(since)
}

function listsTag(
  header: string,
  etag: string | string[] | undefined,
  comparison: 'strong' | 'weak',
): boolean {
  if (header === '*') return true
  const [own] = parseEntityTags(String(etag))
  return parseEntityTags(header).some(
    (tag) => tag.opaque === own?.opaque && (comparison === 'weak' || !(tag.weak || own.weak)),
  )
}

/** NaN for what is no date, so that a comparison with it is false and the condition is ignored. */
function timeOf(date: string | string[] | undefined): number {
  return typeof date === 'string' && date.endsWith(' GMT') ? Date.parse(date) : NaN
}
