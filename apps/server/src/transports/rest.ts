import {
  appRouter,
  type Context,
  requireAccess,
  REST_BASE,
  REST_FEATURES,
  TOKEN_PATH,
  toOauthError,
  toProblem,
} from '@waybill/api'
import { createRestHandler } from '@waybill/trpc-rest/node'
import type { Handler } from '../http/handler.ts'
import { authenticateRequest, createContext, getErrorHeaders, type TransportDependencies } from './context.ts'
import { getRequestInfo, type HttpRequestInfo } from './request-info.ts'

/** Every context of this transport comes from `createContext`. */
const getContextRequestInfo = (ctx: Context): HttpRequestInfo => ctx.request as HttpRequestInfo

export function createRestTransport(deps: TransportDependencies): Handler {
  const origins = deps.settings.WAYBILL_CORS_ORIGINS
  return createRestHandler({
    ...REST_FEATURES,
    router: appRouter,
    basePath: REST_BASE,
    unknownQuery: 'reject',
    // `Waybill-Practice` is the released name of the sandbox header.
    vary: ['Authorization', 'Cookie', 'Waybill-Practice'],
    cors: origins && { origins, exposeHeaders: ['Content-Digest', 'Signature', 'Signature-Input'] },
    envelope: { ...REST_FEATURES.envelope, when: (ctx) => ctx.caller?.envelope ?? false },
    createContext({ req, info }) {
      getRequestInfo(req).procedure = info.procedure
      return createContext(deps, req, info)
    },
    async authorize({ ctx, meta: { scope } }) {
      await authenticateRequest(deps, getContextRequestInfo(ctx).req, ctx)
      // The middleware checks this too. Checking here avoids reading the body of a request that would be rejected.
      if (scope !== 'open') requireAccess(ctx.caller, scope)
    },
    // A private cache may store the response, but has to revalidate it.
    responseHeaders: (ctx) => ({ 'Cache-Control': 'private, no-cache', ...ctx.responseHeaders }),
    mapError(error, { problem: transportError, info, locate }) {
      const problem = toProblem(error, {
        language: info.language,
        requestId: info.requestId,
        instance: info.path,
        locate,
        transportError,
      })
      if (info.path !== REST_BASE + TOKEN_PATH)
        return { ...problem, headers: getErrorHeaders(problem.status) }
      // RFC 6749 §5.2 defines its own error format, in which a wrong content type is also a 400.
      const status = problem.status === 415 ? 400 : problem.status
      const challenge =
        status === 401 ? { 'WWW-Authenticate': 'Basic realm="Waybill"' } : getErrorHeaders(status)
      const headers = { ...challenge, 'Content-Type': 'application/json', 'Cache-Control': 'no-store' }
      return { ...toOauthError(problem), ...problem, status, headers }
    },
    onError({ error, status, ctx, info: { requestId, procedure } }) {
      if (ctx) getContextRequestInfo(ctx).error = error
      // Overload is counted in the metrics; logging each rejected request would make it worse.
      if (status >= 500 && !(ctx && getContextRequestInfo(ctx).isOverCapacity))
        deps.log.error({ requestId, procedure, err: error.cause ?? error }, 'Request failed')
    },
  })
}
