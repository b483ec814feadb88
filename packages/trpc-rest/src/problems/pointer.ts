import type { FieldLocation } from './problem.ts'

/** A JSON Pointer in its URI fragment form (RFC 6901 §6). */
export function toPointer(path: readonly PropertyKey[]): FieldLocation {
  const tokens = path.map((key) => String(key).replaceAll('~', '~0').replaceAll('/', '~1'))
  // A lone surrogate, which JSON allows in a key, has no percent-encoding.
  const encoded = tokens.map((token) => encodeURIComponent(token.replace(/\p{Surrogate}/gu, '\uFFFD')))
  return { pointer: ['#', ...encoded].join('/') }
}

/** Converts a location to the envelope's notation: `items[0].quantity`. */
export function toFieldName(location: FieldLocation): string {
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
