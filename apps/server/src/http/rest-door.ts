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
import { contextOf, failureHeaders, identify, type Services } from './context.ts'
import type { Handler } from './handler.ts'
import { type HttpVisit, visitOf } from './visit.ts'

/** Every context of this door was made by `contextOf`. */
const visitIn = (ctx: Context): HttpVisit => ctx.request as HttpVisit

export function restDoor(services: Services): Handler {
  const origins = services.settings.WAYBILL_CORS_ORIGINS
  return createRestHandler({
    ...REST_FEATURES,
    router: appRouter,
    basePath: REST_BASE,
    unknownQuery: 'reject',
    vary: ['Authorization', 'Cookie', 'Waybill-Practice'],
    cors: origins && { origins, exposeHeaders: ['Content-Digest', 'Signature', 'Signature-Input'] },
    envelope: { ...REST_FEATURES.envelope, when: (ctx) => ctx.caller?.envelope ?? false },
    createContext({ req, info }) {
      visitOf(req).procedure = info.procedure
      return contextOf(services, req, info)
    },
    async authorize({ ctx, meta: { scope } }) {
      await identify(services, visitIn(ctx).req, ctx)
      // The middleware asks again. Asking here spares reading the body of a caller who would be refused.
      if (scope !== 'open') requireAccess(ctx.caller, scope)
    },
    // A cache may keep an answer for its own user, and has to ask whether it still holds.
    responseHeaders: (ctx) => ({ 'Cache-Control': 'private, no-cache', ...ctx.responseHeaders }),
    mapError(error, { problem: transportError, info, locate }) {
      const problem = toProblem(error, {
        language: info.language,
        requestId: info.requestId,
        instance: info.path,
        locate,
        transportError,
      })
      if (info.path !== REST_BASE + TOKEN_PATH) return { ...problem, headers: failureHeaders(problem.status) }
      // RFC 6749 §5.2 has a form of its own, in which a body of the wrong type is a 400 too.
      const status = problem.status === 415 ? 400 : problem.status
      const challenge =
        status === 401 ? { 'WWW-Authenticate': 'Basic realm="Waybill"' } : failureHeaders(status)
      const headers = { ...challenge, 'Content-Type': 'application/json', 'Cache-Control': 'no-store' }
      return { ...toOauthError(problem), ...problem, status, headers }
    },
    onError({ error, status, ctx, info: { requestId, procedure } }) {
      if (ctx) visitIn(ctx).failure = error
      // An overload is counted in the metrics; a line for each request would add to it.
      if (status >= 500 && !(ctx && visitIn(ctx).isTurnedAway))
        services.log.error({ requestId, procedure, err: error.cause ?? error }, 'Request failed')
    },
  })
}
