import { initTRPC } from '@trpc/server'
import type { RouteMeta } from '@waybill/trpc-rest'
import type { Access } from './auth/caller.ts'
import type { Context } from './context.ts'
import { toProblem } from './errors/to-problem.ts'

export interface Meta {
  /** Who may call. A procedure without it cannot be called at all. */
  scope?: Access
  /** Set by the builders of mutations. */
  isTransactional?: boolean
  /** The response holds a secret, so it is encrypted wherever it is stored. */
  secretResponse?: boolean
  /** A limit for each caller, such as `10/60s`, in addition to its overall limit. */
  rateLimit?: string
  /** Its `errors` are codes of the error catalogue. */
  openapi?: RouteMeta
}

export const t = initTRPC
  .context<Context>()
  .meta<Meta>()
  .create({
    // Never a stack trace in a response, whatever NODE_ENV says.
    isDev: false,
    sse: { ping: { enabled: true, intervalMs: 15_000 }, client: { reconnectAfterInactivityMs: 40_000 } },
    errorFormatter({ error, shape, ctx, path }) {
      const problem = toProblem(error, {
        language: ctx?.language ?? 'en',
        requestId: ctx?.requestId ?? '',
        instance: `/api/trpc/${path ?? ''}`,
        transportError: { status: shape.data.httpStatus, detail: error.message },
      })
      return {
        ...shape,
        message: problem.detail,
        data: { ...shape.data, httpStatus: problem.status, problem },
      }
    },
  })

export const router = t.router
