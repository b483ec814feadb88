// The builders that every procedure starts from. Rules for all calls are middleware here, so that no transport can
// bypass them.
import type { Queryable } from '@waybill/db'
import { idempotency, type IdempotencyStore, parseIdempotencyKey } from '@waybill/trpc-rest/idempotency'
import { requireAccess } from './auth/access.ts'
import { type Access, toActor } from './auth/caller.ts'
import type { Context } from './context.ts'
import { defineEvent, emit } from './events.ts'
import { createIdempotencyStore } from './idempotency-store.ts'
import { trackCall } from './track-call.ts'
import { t } from './trpc.ts'
import { SYSTEM_ORIGIN, withTransaction } from './unit-of-work.ts'

/** A mutation has run, and is about to commit. */
export const mutationSucceeded = defineEvent<{ path: string; ctx: Context }>('mutation.succeeded')

const withoutTransaction = t.middleware(async ({ ctx, path, next }) => {
  await ctx.beforeCall?.({ path })
  const db: Queryable = ctx.database
  return next({ ctx: { db } })
})

const inTransaction = t.middleware(async ({ ctx, path, getRawInput, next }) => {
  const { database, caller, requestId } = ctx
  // The body may still be on its way, and a slow caller must not keep a connection from the pool.
  await getRawInput()
  const origin = caller ? { actor: toActor(caller), channel: caller.channel } : SYSTEM_ORIGIN
  return withTransaction(database, { ...origin, requestId }, async (uow) => {
    await ctx.beforeCall?.({ path, uow })
    const result = await next({ ctx: { uow, db: uow.db } })
    // tRPC returns a failure as a value, and only a throw rolls back.
    if (!result.ok) throw result.error
    await emit(uow, mutationSucceeded, { path, ctx })
    return result
  })
})

const authorized = t.procedure.use(trackCall).use(({ ctx, meta, next }) => {
  const caller = requireAccess(ctx.caller, meta?.scope === 'open' ? undefined : meta?.scope)
  return next({ ctx: { caller, channel: caller.channel } })
})

const authorizedQuery = authorized.use(withoutTransaction)

const authorizedMutation = authorized
  .use(inTransaction)
  .use(({ ctx, meta, batchIndex, next }) => {
    // In a tRPC batch, the request's one key covers each call by its position.
    const key =
      ctx.idempotencyKey === undefined
        ? undefined
        : `${batchIndex ?? 0}:${parseIdempotencyKey(ctx.idempotencyKey)}`
    const store = createIdempotencyStore(ctx.db, ctx.caller, meta?.secretResponse ? ctx.secret : undefined)
    return next({ ctx: { idempotency: { key, store } } })
  })
  .use(
    idempotency<Context & { idempotency: { key: string | undefined; store: IdempotencyStore } }>({
      key: (ctx) => ctx.idempotency.key,
      store: (ctx) => ctx.idempotency.store,
      onReplay: (ctx) => {
        ctx.responseHeaders['Idempotent-Replayed'] = 'true'
      },
    }),
  )

/** A query or subscription for callers with this scope, or with any one of a list. */
export function queryProcedure(scope: Exclude<Access, 'open'>): typeof authorizedQuery {
  return authorizedQuery.meta({ scope })
}

/** A mutation for such callers. It runs in one unit of work, `ctx.uow`, together with its idempotency key. */
export function mutationProcedure(scope: Exclude<Access, 'open'>): typeof authorizedMutation {
  return authorizedMutation.meta({ scope, isTransactional: true })
}

const anonymous = t.procedure.meta({ scope: 'open' }).use(trackCall)

/** Needs no credentials, and has no transaction. */
export const publicProcedure = anonymous.use(withoutTransaction)

export const publicMutationProcedure = anonymous
  .meta({ scope: 'open', isTransactional: true })
  .use(inTransaction)
