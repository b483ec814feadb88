import { tooDeep } from '../bodies/limits.ts'
import { getOwn, isRecord, setOwn, type Fields } from './records.ts'
import type { Entry } from './url-encoded.ts'

/**
 * Builds `{ filter: { min: '3' }, t: ['a'] }` from `filter[min]=3&t[]=a`. Values that claim one name are gathered
 * in an array, so none is lost, and a schema that wants a single one refuses them.
 * @param declared Names that stay whole, even with brackets in them.
 */
export function nest(entries: Iterable<Entry>, declared: ReadonlySet<string>, maxDepth: number): Fields {
  const root: Fields = {}
  for (const [name, value] of entries) {
    const keys = name.endsWith(']') && !declared.has(name) ? keysOf(name, maxDepth + 1) : undefined
    if (!keys) add(root, name, value)
    else if (keys.length > maxDepth) throw tooDeep(maxDepth)
    else place(root, keys, value)
  }
  return root
}

function keysOf(name: string, stopAfter: number): string[] | undefined {
  const open = name.indexOf('[')
  return open > 0 ? [name.slice(0, open), ...name.slice(open + 1, -1).split('][', stopAfter)] : undefined
}

function place(parent: Fields, [key = '', ...rest]: string[], value: unknown): void {
  if (rest.length === 0) return add(parent, key, value)
  const earlier = getOwn(parent, key)
  if (rest[0] === '') {
    if (earlier === undefined) setOwn(parent, key, [])
    return place(parent, [key, ...rest.slice(1).map((next) => next || '0')], value)
  }
  const child = isRecord(earlier) ? earlier : {}
  if (child !== earlier) add(parent, key, child)
  place(child, rest, value)
}

function add(parent: Fields, key: string, value: unknown): void {
  const earlier = getOwn(parent, key)
  if (Array.isArray(earlier)) earlier.push(value)
  else setOwn(parent, key, earlier === undefined ? value : [earlier, value])
}
