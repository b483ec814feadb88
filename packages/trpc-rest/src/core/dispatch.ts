import { RestError } from '../problems/rest-error.ts'
import type { Endpoint } from '../request/endpoint.ts'
import type { RequestState } from '../request/request-state.ts'
import type { Settings } from '../request/settings.ts'
import { createIndexRoute } from '../root-index/root-index.ts'
import { collectRoutes } from '../routes/collect-routes.ts'
import { resolveMethod } from '../routes/method-override.ts'
import { compileTemplate, normalizePath } from '../routes/path-template.ts'
import { RouteTree, type PathValues } from '../routes/route-tree.ts'
import { createEndpoint } from './create-endpoint.ts'
import { createBaseHeaders } from './headers.ts'

export interface Match {
  endpoint: Endpoint
  pathValues: PathValues | undefined
}

interface Target {
  endpoint: Endpoint
  /** Set for a path in `movedFrom`. Builds the current path. */
  movedTo: ((values: unknown) => string | undefined) | undefined
}

/** Finds the endpoint for a request. `undefined` means that it was already handled or passed to the next handler. */
export function createDispatcher(settings: Settings): (state: RequestState) => Match | undefined {
  const { versions, basePath, options } = settings
  const tree = buildRouteTree(settings)

  return (state) => {
    const { host, info } = state
    let path = stripBasePath(state.base, info.path)
    if (path === undefined) return passOrThrowNotFound(state, true)
    if (versions) path = versions.select(state, path)
    // A preflight must succeed, or a script could not read the 410.
    if (host.method !== 'OPTIONS') versions?.throwIfGone(info.version)
    if (options.methodOverride) info.method = resolveMethod(host)

    const found = tree.find(info.method === 'HEAD' ? 'GET' : info.method, path, info.version)
    if (!found) {
      const methods = settings.compat.permissive ? [] : tree.listMethods(path, info.version)
      // Every URL under a basePath belongs to this API. Without a basePath, unmatched URLs may belong to the framework.
      if (methods.length === 0) return passOrThrowNotFound(state, basePath === '')
      return handleUnmatchedMethod(state, methods)
    }

    const { endpoint, movedTo } = found.target
    state.endpoint = endpoint
    info.procedure = endpoint.builtIn ? undefined : endpoint.route.name
    endpoint.schedule?.throwIfGone()
    if (movedTo) return redirect(state, movedTo(found.values) ?? '/')
    return { endpoint, pathValues: found.values }
  }
}

function buildRouteTree(settings: Settings): RouteTree<Target> {
  const { router, index } = settings.options
  const routes = collectRoutes(router)
  const endpoints = routes.map((route) => createEndpoint(route, settings))
  if (index)
    endpoints.push(
      createEndpoint(createIndexRoute(routes, index === true ? {} : index.links), settings, true),
    )

  const tree = new RouteTree<Target>(settings.compat.ignoreCase ?? false)
  for (const endpoint of endpoints) {
    const { method, path, meta } = endpoint.route
    tree.add(method, path, meta.versions, { endpoint, movedTo: undefined })
    for (const oldPath of meta.movedFrom ?? []) {
      tree.add(method, normalizePath(oldPath), meta.versions, { endpoint, movedTo: compileTemplate(path) })
    }
  }
  return tree
}

function stripBasePath(base: string, path: string): string | undefined {
  if (path === base) return '/'
  return path.startsWith(base) && path[base.length] === '/' ? path.slice(base.length) : undefined
}

function passOrThrowNotFound({ host, info }: RequestState, mayPass: boolean): undefined {
  if (mayPass && host.passToNext()) return
  throw new RestError('NOT_FOUND', { detail: (messages) => messages.noRoute(info.path) })
}

function handleUnmatchedMethod(state: RequestState, methods: string[]): undefined {
  const { host, info } = state
  const allow = [
    ...methods.flatMap((method) => (method === 'GET' ? ['GET', 'HEAD'] : method)),
    'OPTIONS',
  ].join(', ')
  if (info.method !== 'OPTIONS') {
    throw new RestError('METHOD_NOT_ALLOWED', {
      detail: (messages) => messages.methodNotAllowed(info.method, allow),
      headers: { allow },
    })
  }
  const headers = { ...createBaseHeaders(state), allow }
  state.settings.cors?.addPreflightHeaders(host, headers, allow)
  host.send({ status: 204, headers, body: undefined })
}

/** 308 keeps the method and the body, which a client may drop after a 301 (RFC 9110 §15.4.2). */
function redirect(state: RequestState, path: string): undefined {
  const { query } = state.info
  const headers = { ...createBaseHeaders(state), location: state.base + path + (query && `?${query}`) }
  state.host.send({ status: state.isRead ? 301 : 308, headers, body: '' })
}
