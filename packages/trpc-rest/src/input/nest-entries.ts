import { createTooDeepError } from '../bodies/limits.ts'
import type { Entry } from '../bodies/url-encoded.ts'
import { getOwn, isRecord, setOwn, type Fields } from '../shapes/records.ts'

/**
 * Builds `{ filter: { min: '3' }, t: ['a'] }` from `filter[min]=3&t[]=a`. Repeated names are collected in an array, so
 * no value is lost and a schema that expects a single value rejects them.
 * @param declared Names that are not split, even if they contain brackets.
 */
export function nestEntries(
  entries: Iterable<Entry>,
  declared: ReadonlySet<string>,
  maxDepth: number,
): Fields {
  const root: Fields = {}
  for (const [name, value] of entries) {
    const keys = name.endsWith(']') && !declared.has(name) ? parseBracketKeys(name, maxDepth + 1) : undefined
    if (!keys) addValue(root, name, value)
    else if (keys.length > maxDepth) throw createTooDeepError(maxDepth)
    else setNested(root, keys, value)
  }
  return root
}

function parseBracketKeys(name: string, stopAfter: number): string[] | undefined {
  const open = name.indexOf('[')
  return open > 0 ? [name.slice(0, open), ...name.slice(open + 1, -1).split('][', stopAfter)] : undefined
}

function setNested(parent: Fields, [key = '', ...rest]: string[], value: unknown): void {
  if (rest.length === 0) return addValue(parent, key, value)
  const existing = getOwn(parent, key)
  if (rest[0] === '') {
    if (existing === undefined) setOwn(parent, key, [])
    return setNested(parent, [key, ...rest.slice(1).map((next) => next || '0')], value)
  }
  const child = isRecord(existing) ? existing : {}
  if (child !== existing) addValue(parent, key, child)
  setNested(child, rest, value)
}

function addValue(parent: Fields, key: string, value: unknown): void {
  const existing = getOwn(parent, key)
  if (Array.isArray(existing)) existing.push(value)
  else setOwn(parent, key, existing === undefined ? value : [existing, value])
}
