import type { Transaction } from '@waybill/db'
import { t } from '../trpc.ts'

/** A mutation runs in one transaction, with its idempotency key and the jobs that it queues. */
export const inTransaction = t.middleware(({ ctx, type, next }) => {
  const run = async (tx: Transaction): Promise<Awaited<ReturnType<typeof next<{ tx: Transaction }>>>> => {
    const result = await next({ ctx: { tx } })
    // tRPC hands a failure back as a value, and only a throw rolls back.
    if (!result.ok) throw result.error
    return result
  }
  return type === 'mutation' ? ctx.database.$transaction(run) : run(ctx.database)
})
