import { getLiterals, getPlaceholders } from '../routes/path-template.ts'
import type { Route } from '../routes/route.ts'
import type { Operation } from './operation.ts'

export type Paths = Record<string, Record<string, unknown>>

/**
 * OpenAPI forbids two paths that differ only in their parameter names. The names do not appear in requests, so later
 * routes reuse the first route's names.
 */
export function buildPaths(
  routes: readonly Route[],
  describe: (route: Route) => Operation,
  extraPaths: object = {},
): Paths {
  const paths: Paths = {}
  const pathsByPattern = new Map<string, string>()
  const owners = new Map<string, string>()

  for (const route of routes) {
    const pattern = getLiterals(route.path).join('{}')
    const path = pathsByPattern.get(pattern) ?? route.path
    pathsByPattern.set(pattern, path)

    const operation = describe(route)
    const owner = owners.get(operation.operationId)
    if (owner)
      throw new Error(`${route.name}: the operationId ${operation.operationId} is already taken by ${owner}.`)
    owners.set(operation.operationId, route.name)

    const names = getPlaceholders(path)
    const parameters = operation.parameters?.map((parameter) =>
      parameter.in === 'path'
        ? { ...parameter, name: names[route.pathParameters.indexOf(parameter.name)] }
        : parameter,
    )
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: { ...operation, parameters } }
  }
  for (const [path, item] of Object.entries(extraPaths as Paths)) paths[path] = { ...paths[path], ...item }
  return paths
}
