import { appRouter, requireAccess, REST_BASE, REST_FEATURES, toProblem } from '@waybill/api'
import { createRestHandler } from '@waybill/trpc-rest/node'
import type { Settings } from '../settings.ts'
import { contextOf, failureHeaders, identify, type Services } from './context.ts'
import type { Handler } from './handler.ts'

export function restDoor(services: Services, origins: Settings['WAYBILL_CORS_ORIGINS']): Handler {
  return createRestHandler({
    ...REST_FEATURES,
    router: appRouter,
    basePath: REST_BASE,
    unknownQuery: 'reject',
    vary: ['Authorization', 'Cookie', 'Waybill-Practice'],
    cors: origins && { origins, exposeHeaders: ['Idempotent-Replayed', 'WWW-Authenticate'] },
    envelope: { ...REST_FEATURES.envelope, when: (ctx) => ctx.caller?.envelope ?? false },
    createContext: ({ req, info }) => identify(services, req, contextOf(services, req, info)),
    // The middleware asks again. Asking here spares reading the body of a caller who would be refused.
    authorize: ({ ctx, meta: { scope } }) => scope === 'open' || requireAccess(ctx.caller, scope),
    // A cache may keep an answer for its own user, and has to ask whether it still holds.
    responseHeaders: (ctx) => ({ 'Cache-Control': 'private, no-cache', ...ctx.replyHeaders }),
    mapError(error, { problem: fromDoor, info, locate }) {
      const problem = toProblem(error, {
        language: info.language,
        requestId: info.requestId,
        instance: info.path,
        locate,
        fromDoor,
      })
      return { ...problem, headers: failureHeaders(problem.status) }
    },
    onError({ error, status, info: { requestId, procedure } }) {
      if (status >= 500)
        services.log.error({ requestId, procedure, err: error.cause ?? error }, 'Request failed')
    },
  })
}
