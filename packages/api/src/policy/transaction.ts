import type { Transaction } from '@waybill/db'
import { announceChange } from '../changes/announce.ts'
import { t } from '../trpc.ts'
import { transact } from '../webhooks/transact.ts'

/** A mutation runs in one transaction, with its idempotency key and the jobs and webhooks that it queues. */
export const inTransaction = t.middleware(async ({ ctx, type, getRawInput, next }) => {
  const run = async (tx: Transaction): Promise<Awaited<ReturnType<typeof next<{ tx: Transaction }>>>> => {
    const result = await next({ ctx: { tx } })
    // tRPC hands a failure back as a value, and only a throw rolls back.
    if (!result.ok) throw result.error
    return result
  }
  if (type !== 'mutation') return run(ctx.database)
  // The body may still be on its way, and a slow caller must not keep a connection from the pool.
  await getRawInput()
  const result = await transact(ctx.database, run)
  await announceChange(ctx.database)
  return result
})
