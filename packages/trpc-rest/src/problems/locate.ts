import type { Exchange } from '../core/exchange.ts'
import { placeOf } from '../routes/route.ts'
import type { FieldLocation } from './problem.ts'

/** A JSON Pointer in its URI fragment form (RFC 6901 §6). */
export function pointerTo(path: readonly PropertyKey[]): FieldLocation {
  const tokens = path.map((key) => String(key).replaceAll('~', '~0').replaceAll('/', '~1'))
  // A lone surrogate, which JSON allows in a key, has no percent-encoding.
  const encoded = tokens.map((token) => encodeURIComponent(token.replace(/\p{Surrogate}/gu, '\uFFFD')))
  return { pointer: ['#', ...encoded].join('/') }
}

/** Where the caller put, or should have put, the input value at this path. */
export function locate(
  { endpoint, queryFields, hasBody }: Exchange,
  path: readonly PropertyKey[],
): FieldLocation {
  const [field, ...below] = path
  if (!endpoint || typeof field !== 'string') return pointerTo(path)

  const { route } = endpoint
  const place = placeOf(route, field)
  const readsQueryOnly = place === 'query' && (!hasBody || route.meta.rawBody !== undefined)
  if (place !== 'path' && !readsQueryOnly && !queryFields?.includes(field)) return pointerTo(path)

  // An element of `?status=A,B` has no name of its own.
  if (typeof below.at(-1) === 'number') below.pop()
  return { parameter: field + below.map((key) => `[${String(key)}]`).join('') }
}

/** The reverse, for the envelope: `items[0].quantity`. */
export function fieldNameOf(location: FieldLocation): string {
  if ('parameter' in location) return location.parameter
  return location.pointer
    .split('/')
    .slice(1)
    .map((token) => decodeToken(token).replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce((name, key) => (/^\d+$/.test(key) ? `${name}[${key}]` : name ? `${name}.${key}` : key), '')
}

/** An application's own pointer may not be encoded. */
function decodeToken(token: string): string {
  try {
    return decodeURIComponent(token)
  } catch {
    return token
  }
}
