// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- this is the one caller
import { type Database, runInTransaction, type Transaction, type TransactionOptions } from '@waybill/db'
import type { Actor } from './auth/schemas.ts'

/** Who makes a change. Timelines and the ledger record it. */
export interface ChangeOrigin {
  actor: Actor
  requestId: string | null
  /** The channel that the actor is bound to. Null for all. */
  channel: string | null
}

/** For changes that no caller asked for, such as a carrier's report or the end of a task. */
export const SYSTEM_ORIGIN: ChangeOrigin = {
  actor: { type: 'cli', id: 'cli', name: 'Waybill' },
  requestId: null,
  channel: null,
}

/** Work that is collected while a transaction runs, and done in it once, for all that was collected. */
export interface DeferredWork<Item> {
  /**
   * `flush` work may change more data, and runs at `uow.flush()` or else at the end. `commit` work runs after that, just
   * before the COMMIT, and so sees the final state.
   */
  phase: 'flush' | 'commit'
  run: (uow: UnitOfWork, items: Item[]) => Promise<void>
}

/** One transaction, with who makes its changes and what has to happen before and after it commits. */
export interface UnitOfWork extends ChangeOrigin {
  db: Transaction
  defer: <Item>(work: DeferredWork<Item>, items: readonly Item[]) => void
  /** Runs the `flush` work now, for code that has to see its results. Otherwise it runs before the commit. */
  flush: () => Promise<void>
  /** Not called after a rollback. It must not throw, since the change has been made. */
  afterCommit: (callback: (database: Database) => Promise<void>) => void
}

/** The one way to open a transaction. It commits when `work` returns, and rolls back when it throws. */
export async function withTransaction<Result>(
  database: Database,
  { actor, requestId, channel }: ChangeOrigin,
  work: (uow: UnitOfWork) => Promise<Result>,
  options?: TransactionOptions,
): Promise<Result> {
  const deferred = new Map<DeferredWork<never>, unknown[]>()
  const callbacks = new Set<(database: Database) => Promise<void>>()

  async function runDeferred(uow: UnitOfWork, phase: DeferredWork<never>['phase']): Promise<void> {
    // A Map's iterator also reaches the work that is deferred meanwhile.
    for (const [each, items] of deferred) {
      if (each.phase !== phase) continue
      deferred.delete(each)
      await each.run(uow, items as never[])
    }
  }

  async function runWork(db: Transaction): Promise<Result> {
    const uow: UnitOfWork = {
      db,
      actor,
      requestId,
      channel,
      defer(deferredWork, items) {
        if (items.length === 0) return
        const collected = deferred.get(deferredWork) ?? []
        for (const item of items) collected.push(item)
        deferred.set(deferredWork, collected)
      },
      flush: () => runDeferred(uow, 'flush'),
      afterCommit: (callback) => void callbacks.add(callback),
    }
    const result = await work(uow)
    await runDeferred(uow, 'flush')
    await runDeferred(uow, 'commit')
    return result
  }

  const result = await runInTransaction(database, runWork, options)
  for (const callback of callbacks) await callback(database)
  return result
}
