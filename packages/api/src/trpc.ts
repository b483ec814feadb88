import { initTRPC } from '@trpc/server'
import type { RouteMeta } from '@waybill/trpc-rest'
import type { Access } from './callers/caller.ts'
import type { Context } from './context.ts'
import type { ErrorCode } from './errors/catalogue.ts'
import { toProblem } from './errors/to-problem.ts'

export interface Meta {
  /** Who may call. A procedure without it cannot be called at all. */
  scope?: Access
  /** The answer holds a secret, so it is sealed wherever it is stored. */
  secretAnswer?: boolean
  /** For each caller, such as `10/60s`, besides its limit for all routes. */
  rateLimit?: string
  openapi?: RouteMeta & { errors?: readonly ErrorCode[] }
}

export const t = initTRPC
  .context<Context>()
  .meta<Meta>()
  .create({
    // Never a stack trace in an answer, whatever NODE_ENV says.
    isDev: false,
    sse: { ping: { enabled: true, intervalMs: 15_000 }, client: { reconnectAfterInactivityMs: 40_000 } },
    errorFormatter({ error, shape, ctx, path }) {
      const problem = toProblem(error, {
        language: ctx?.language ?? 'en',
        requestId: ctx?.requestId ?? '',
        instance: `/api/trpc/${path ?? ''}`,
        fromDoor: { status: shape.data.httpStatus, detail: error.message },
      })
      return {
        ...shape,
        message: problem.detail,
        data: { ...shape.data, httpStatus: problem.status, problem },
      }
    },
  })

export const router = t.router
