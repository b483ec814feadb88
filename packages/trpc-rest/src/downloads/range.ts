import type { ResponseHeaders } from '../http/headers.ts'
import type { HostRequest } from '../http/host.ts'
import { RestError } from '../problems/rest-error.ts'

/** `end` is exclusive. */
export interface ByteRange {
  start: number
  end: number
}

/**
 * Returns the requested range, or `undefined` for the whole file. Multiple ranges, other units and invalid syntax are
 * ignored, as RFC 9110 §14.2 allows. Throws a 416 for a range past the end.
 */
export function parseRange(
  host: Pick<HostRequest, 'header'>,
  size: number,
  headers: ResponseHeaders,
): ByteRange | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(host.header('range') ?? '') ?? []
  if ((!first && !last) || (first && last && Number(last) < Number(first))) return undefined

  // Resuming a file that has changed would splice two files together (RFC 9110 §13.1.5).
  const ifRange = host.header('if-range')
  if (ifRange !== undefined && ifRange !== headers.etag && ifRange !== headers['last-modified'])
    return undefined

  const start = first ? Number(first) : Math.max(0, size - Number(last))
  const end = first && last ? Math.min(size, Number(last) + 1) : size
  if (start < end) return { start, end }
  throw new RestError('RANGE_NOT_SATISFIABLE', {
    detail: (messages) => messages.rangeNotSatisfiable(size),
    headers: { 'content-range': `bytes */${size}` },
  })
}
