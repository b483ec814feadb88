// Merges two people's edits of one record, field by field. A list of objects that have a `key` is merged row by row.
import { replaceEqualDeep } from '@tanstack/react-query'

/** Field names and row keys, from the top of the form's values. */
export type ValuePath = readonly string[]

/** Something that the other person changed. A row that is not there is `undefined`. */
export interface TheirChange {
  path: ValuePath
  before: unknown
  theirs: unknown
  mine: unknown
  /** Both changed it, differently. The merged values keep `mine` until the user chooses. */
  isContested: boolean
}

type Fields = Record<string, unknown>
type Row = Fields & { key: string }

export function isEqual(a: unknown, b: unknown): boolean {
  return replaceEqualDeep(a, b) === a
}

export function mergeEdits<Values>(
  base: Values,
  mine: Values,
  theirs: Values,
): { values: Values; changes: TheirChange[] } {
  const changes: TheirChange[] = []

  function merge(path: ValuePath, before: unknown, mine: unknown, theirs: unknown): unknown {
    if (isEqual(before, theirs)) return mine
    const mergeFields = (b: Fields, m: Fields, t: Fields): [string, unknown][] =>
      Object.keys({ ...t, ...m }).map((name) => [name, merge([...path, name], b[name], m[name], t[name])])
    if (isFields(before) && isFields(mine) && isFields(theirs))
      return Object.fromEntries(mergeFields(before, mine, theirs))
    if (isRows(before) && isRows(mine) && isRows(theirs)) {
      const [b, m, t] = [indexRows(before), indexRows(mine), indexRows(theirs)]
      const keys = new Set([...m.keys(), ...t.keys()])
      return [...keys].flatMap((key) => merge([...path, key], b.get(key), m.get(key), t.get(key)) ?? [])
    }
    const isContested = !isEqual(before, mine) && !isEqual(mine, theirs)
    changes.push({ path, before, theirs, mine, isContested })
    return isContested ? mine : theirs
  }

  return { values: merge([], base, mine, theirs) as Values, changes }
}

/** Returns a copy with the value at `path` replaced. For a row, `undefined` removes it. */
export function setAtPath<Values>(values: Values, [name, ...rest]: ValuePath, value: unknown): Values {
  if (name === undefined) return value as Values
  if (!isRows(values)) {
    const fields = values as Fields
    return { ...fields, [name]: setAtPath(fields[name], rest, value) } as Values
  }
  const rows = indexRows(values)
  // The user has removed the row since.
  if (!rows.has(name) && rest.length > 0) return values
  const row = setAtPath(rows.get(name), rest, value)
  if (row) rows.set(name, row)
  else rows.delete(name)
  return [...rows.values()] as Values
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

function isRows(value: unknown): value is Row[] {
  return Array.isArray(value) && value.every((row) => isFields(row) && typeof row.key === 'string')
}

function indexRows(rows: readonly Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [row.key, row]))
}
