import { RestError } from '../problems/rest-error.ts'
import { indexRoute } from '../root-index/root-index.ts'
import { collectRoutes } from '../routes/collect-routes.ts'
import { methodOf } from '../routes/method-override.ts'
import { compileTemplate, normalizePath } from '../routes/path-template.ts'
import { RouteTree, type PathValues } from '../routes/route-tree.ts'
import { createEndpoint, type Endpoint } from './endpoint.ts'
import type { Exchange } from './exchange.ts'
import { startHeaders } from './headers.ts'
import type { Settings } from './settings.ts'

export interface Match {
  endpoint: Endpoint
  pathValues: PathValues | undefined
}

interface Target {
  endpoint: Endpoint
  /** Set on a former path: makes the present one. */
  movedTo: ((values: unknown) => string | undefined) | undefined
}

/** Finds the endpoint for a request. `undefined` means that it is dealt with: answered here, or passed on. */
export function createDispatcher(settings: Settings): (exchange: Exchange) => Match | undefined {
  const { versions, basePath, options } = settings
  const tree = plantTree(settings)

  return (exchange) => {
    const { host, info } = exchange
    let path = pathBelow(exchange.base, info.path)
    if (path === undefined) return passOrRefuse(exchange, true)
    if (versions) path = versions.select(exchange, path)
    // A preflight must pass, or a script could not read the 410.
    if (host.method !== 'OPTIONS') versions?.refuseIfGone(info.version)
    if (options.methodOverride) info.method = methodOf(host)

    const found = tree.find(info.method === 'HEAD' ? 'GET' : info.method, path, info.version)
    if (!found) {
      const methods = settings.dialect.permissive ? [] : tree.methodsAt(path, info.version)
      // Below a basePath every URL is this API's. Without one, the others may be the framework's.
      if (methods.length === 0) return passOrRefuse(exchange, basePath === '')
      return answerOtherMethod(exchange, methods)
    }

    const { endpoint, movedTo } = found.target
    exchange.endpoint = endpoint
    info.procedure = endpoint.builtIn ? undefined : endpoint.route.name
    endpoint.schedule?.refuseIfGone()
    if (movedTo) return redirect(exchange, movedTo(found.values) ?? '/')
    return { endpoint, pathValues: found.values }
  }
}

function plantTree(settings: Settings): RouteTree<Target> {
  const { router, index } = settings.options
  const routes = collectRoutes(router)
  const endpoints = routes.map((route) => createEndpoint(route, settings))
  if (index)
    endpoints.push(createEndpoint(indexRoute(routes, index === true ? {} : index.links), settings, true))

  const tree = new RouteTree<Target>(settings.dialect.ignoreCase ?? false)
  for (const endpoint of endpoints) {
    const { method, path, meta } = endpoint.route
    tree.add(method, path, meta.versions, { endpoint, movedTo: undefined })
    for (const former of meta.movedFrom ?? []) {
      tree.add(method, normalizePath(former), meta.versions, { endpoint, movedTo: compileTemplate(path) })
    }
  }
  return tree
}

function pathBelow(base: string, path: string): string | undefined {
  if (path === base) return '/'
  return path.startsWith(base) && path[base.length] === '/' ? path.slice(base.length) : undefined
}

function passOrRefuse({ host, info }: Exchange, mayPass: boolean): undefined {
  if (mayPass && host.pass()) return
  throw new RestError('NOT_FOUND', { detail: (say) => say.noRoute(info.path) })
}

function answerOtherMethod(exchange: Exchange, methods: string[]): undefined {
  const { host, info } = exchange
  const allow = [
    ...methods.flatMap((method) => (method === 'GET' ? ['GET', 'HEAD'] : method)),
    'OPTIONS',
  ].join(', ')
  if (info.method !== 'OPTIONS') {
    throw new RestError('METHOD_NOT_ALLOWED', {
      detail: (say) => say.methodNotAllowed(info.method, allow),
      headers: { allow },
    })
  }
  const headers = { ...startHeaders(exchange), allow }
  exchange.settings.cors?.preflight(host, headers, allow)
  host.send({ status: 204, headers, body: undefined })
}

/** 308 keeps the method and the body, which a client may drop after a 301 (RFC 9110 §15.4.2). */
function redirect(exchange: Exchange, path: string): undefined {
  const { query } = exchange.info
  const headers = { ...startHeaders(exchange), location: exchange.base + path + (query && `?${query}`) }
  exchange.host.send({ status: exchange.isRead ? 301 : 308, headers, body: '' })
}
