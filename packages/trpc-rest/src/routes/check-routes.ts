import type { Shape } from '../shapes/shape.ts'
import { getLiterals, getPlaceholders, normalizePath } from './path-template.ts'
import type { Route } from './route.ts'

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']

/** Returns the reasons why a route cannot be served. */
export function validateRoute(route: Route): string[] {
  return [...validatePath(route), ...validateInput(route), ...validateOutput(route)]
}

function* validatePath({ method, path, pathParameters, meta }: Route): Generator<string> {
  if (!METHODS.includes(method)) yield `the method must be one of ${METHODS.join(', ')}`
  if (getLiterals(path).some((literal) => /[{}?#]/.test(literal)) || path.includes('}{')) {
    yield `the path ${path} is malformed`
  }
  if (new Set(pathParameters).size < pathParameters.length) yield `the path ${path} repeats a parameter`
  for (const oldPath of meta.movedFrom ?? []) {
    const names = getPlaceholders(oldPath)
    const missing = pathParameters.filter((name) => !names.includes(name))
    if (missing.length > 0) yield `the former path ${oldPath} lacks {${missing.join('}, {')}}`
  }
}

function* validateInput({ method, inputShape, pathParameters, meta: { rawBody } }: Route): Generator<string> {
  for (const name of pathParameters) {
    if (!inputShape.getField(name)) yield `the path parameter {${name}} is missing from the input`
  }
  if (rawBody !== undefined && !inputShape.getField(rawBody))
    yield `rawBody "${rawBody}" is missing from the input`
  if (rawBody !== undefined && method === 'GET') yield 'a GET has no body for rawBody'
  const fitsQuery =
    inputShape.variants.length === 0 || inputShape.allows('object') || inputShape.allows('any')
  if (method === 'GET' && !fitsQuery)
    yield 'the input of a GET must be an object, whose fields the query names'
}

function* validateOutput({ outputShape, meta }: Route): Generator<string> {
  const named = {
    location: getPlaceholders(meta.location ?? ''),
    lastModified: meta.lastModified === undefined ? [] : [meta.lastModified],
    // A write that returns 204 can still accept If-Match.
    versionField:
      meta.versionField === undefined || outputShape.variants.length === 0 ? [] : [meta.versionField],
    list: meta.list ? ['data', 'page', 'links'] : [],
  }
  for (const [option, names] of Object.entries(named)) {
    for (const name of names) {
      const shape = name
        .split('.')
        .reduce<Shape | undefined>((parent, key) => parent?.getField(key), outputShape)
      if (!shape) yield `${option} needs "${name}", which is missing from the output`
    }
  }
}

/** Finds procedures that have the same method and path in the same version. */
export function findConflicts(routes: readonly Route[]): string[] {
  const routesByKey = new Map<string, Route[]>()
  const conflicts: string[] = []
  for (const route of routes) {
    for (const path of [route.path, ...(route.meta.movedFrom ?? []).map(normalizePath)]) {
      const key = `${route.method} ${getLiterals(path).join('{}')}`
      const earlier = routesByKey.get(key) ?? []
      const conflicting = earlier.find((other) => shareVersion(other.meta.versions, route.meta.versions))
      if (conflicting)
        conflicts.push(`${route.name}: ${route.method} ${path} is already taken by ${conflicting.name}`)
      routesByKey.set(key, [...earlier, route])
    }
  }
  return conflicts
}

function shareVersion(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  return !a || !b || a.some((version) => b.includes(version))
}
