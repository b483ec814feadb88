import { toPointer } from '../problems/pointer.ts'
import type { FieldLocation } from '../problems/problem.ts'
import type { RequestState } from '../request/request-state.ts'
import { getFieldLocation } from '../routes/route.ts'

/** Where the caller put, or should have put, the input value at this path. */
export function locate(
  { endpoint, queryFields, hasBody }: RequestState,
  path: readonly PropertyKey[],
): FieldLocation {
  const [field, ...rest] = path
  if (!endpoint || typeof field !== 'string') return toPointer(path)

  const { route } = endpoint
  const location = getFieldLocation(route, field)
  const readsQueryOnly = location === 'query' && (!hasBody || route.meta.rawBody !== undefined)
  if (location !== 'path' && !readsQueryOnly && !queryFields?.includes(field)) return toPointer(path)

  // An element of `?status=A,B` has no name of its own.
  if (typeof rest.at(-1) === 'number') rest.pop()
  return { parameter: field + rest.map((key) => `[${String(key)}]`).join('') }
}
