import { literalsOf, placeholdersOf } from '../routes/path-template.ts'
import type { Route } from '../routes/route.ts'
import type { Operation } from './operation.ts'

export type Paths = Record<string, Record<string, unknown>>

/**
 * OpenAPI forbids two paths that differ only in the names of their parameters. A request does not show those
 * names, so later routes take the first one's.
 */
export function pathsOf(
  routes: readonly Route[],
  describe: (route: Route) => Operation,
  more: object = {},
): Paths {
  const paths: Paths = {}
  const spellings = new Map<string, string>()
  const owners = new Map<string, string>()

  for (const route of routes) {
    const outline = literalsOf(route.path).join('{}')
    const path = spellings.get(outline) ?? route.path
    spellings.set(outline, path)

    const operation = describe(route)
    const rival = owners.get(operation.operationId)
    if (rival)
      throw new Error(`${route.name}: the operationId ${operation.operationId} is already taken by ${rival}.`)
    owners.set(operation.operationId, route.name)

    const names = placeholdersOf(path)
    const parameters = operation.parameters?.map((one) =>
      one.in === 'path' ? { ...one, name: names[route.pathParameters.indexOf(one.name)] } : one,
    )
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: { ...operation, parameters } }
  }
  for (const [path, item] of Object.entries(more as Paths)) paths[path] = { ...paths[path], ...item }
  return paths
}
