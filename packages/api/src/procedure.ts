import type { Transaction } from '@waybill/db'
import { idempotency, type IdempotencyStore, parseIdempotencyKey } from '@waybill/trpc-rest/idempotency'
import { type Access, actorOf } from './callers/caller.ts'
import type { Context } from './context.ts'
import { requireAccess } from './policy/access.ts'
import { keysOf } from './policy/idempotency-store.ts'
import { inTransaction } from './policy/transaction.ts'
import { duringVisit } from './policy/visit.ts'
import { admitToPractice } from './practice/admit.ts'
import { t } from './trpc.ts'

type Keyed = Context & { retry: { key: string | undefined; store: IdempotencyStore } }

const inPractice = t.middleware(async ({ ctx, path, type, next }) => {
  if (ctx.isPractice) await admitToPractice('tx' in ctx ? (ctx.tx as Transaction) : ctx.database, path, type)
  return next()
})

const guarded = t.procedure
  .use(duringVisit)
  .use(({ ctx, meta, next }) => {
    const caller = requireAccess(ctx.caller, meta?.scope === 'open' ? undefined : meta?.scope)
    return next({ ctx: { caller, actor: actorOf(caller), channel: caller.channel } })
  })
  .use(inTransaction)
  .use(inPractice)
  .use(({ ctx, meta, type, batchIndex, next }) => {
    // In a tRPC batch, the request's one key covers each call by its position.
    const key =
      type === 'mutation' && ctx.idempotencyKey !== undefined
        ? `${batchIndex ?? 0}:${parseIdempotencyKey(ctx.idempotencyKey)}`
        : undefined
    const store = keysOf(ctx.tx, ctx.caller, meta?.secretAnswer ? ctx.secret : undefined)
    return next({ ctx: { retry: { key, store } } })
  })
  .use(
    idempotency<Keyed>({
      key: (ctx) => ctx.retry.key,
      store: (ctx) => ctx.retry.store,
      onReplay: (ctx) => {
        ctx.replyHeaders['Idempotent-Replayed'] = 'true'
      },
    }),
  )

/** A procedure for callers with this scope, or with any one of a list. */
export function procedure(scope: Exclude<Access, 'open'>): typeof guarded {
  return guarded.meta({ scope })
}

/** A procedure that needs no credentials, and no transaction even as a mutation. */
export const bareProcedure = t.procedure.meta({ scope: 'open' }).use(duringVisit).use(inPractice)

/** A procedure that needs no credentials. */
export const openProcedure = bareProcedure.use(inTransaction)
