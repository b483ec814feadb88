import { initTRPC } from '@trpc/server'
import type { RequestState } from '../request/request-state.ts'
import { describeRoute } from '../routes/collect-routes.ts'
import type { Route } from '../routes/route.ts'

/** `GET /`, which links to each GET route without path parameters. A router's own `GET /` takes precedence. */
export function createIndexRoute(routes: readonly Route[], extraLinks: Record<string, string>): Route {
  const collections = routes.filter(
    ({ method, path, pathParameters }) => method === 'GET' && path !== '/' && pathParameters.length === 0,
  )
  const procedure = initTRPC
    .context<RequestState>()
    .create({ allowOutsideOfServer: true })
    .procedure.query(({ ctx: { base, info } }) => {
      const links = collections
        .filter(({ meta }) => info.version === undefined || (meta.versions?.includes(info.version) ?? true))
        .map(({ path }) => [toLinkName(path), base + encodeURI(path)] as const)
      return { links: { self: base || '/', ...Object.fromEntries(links), ...extraLinks } }
    })
  return describeRoute('index', procedure, { method: 'GET', path: '/' })
}

/** `/stock-movements` is `stockMovements`. */
function toLinkName(path: string): string {
  return path.slice(1).replace(/[-_/.]+(.)/g, (_, letter: string) => letter.toUpperCase())
}
