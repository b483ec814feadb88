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
export interface DeferredTask<Item> {
  /** `flush` tasks may change more data. `commit` tasks run after them, and see the final state. */
  phase: 'flush' | 'commit'
  run: (uow: UnitOfWork, items: Item[]) => Promise<void>
}

/** One transaction, with who makes its changes and what has to happen before and after it commits. */
export interface UnitOfWork extends ChangeOrigin {
  db: Transaction
  defer: <Item>(task: DeferredTask<Item>, items: readonly Item[]) => void
  /** Runs the `flush` tasks now, for code that has to see their results. Otherwise they run before the commit. */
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
  const deferred = new Map<DeferredTask<never>, unknown[]>()
  const callbacks = new Set<(database: Database) => Promise<void>>()

  async function runDeferred(uow: UnitOfWork, phase: DeferredTask<never>['phase']): Promise<void> {
    // A Map's iterator also reaches the tasks that are deferred meanwhile.
    for (const [task, items] of deferred) {
      if (task.phase !== phase) continue
      deferred.delete(task)
      await task.run(uow, items as never[])
    }
  }

  async function runWork(db: Transaction): Promise<Result> {
    const uow: UnitOfWork = {
      db,
      actor,
      requestId,
      channel,
      defer(task, items) {
        if (items.length === 0) return
        const collected = deferred.get(task) ?? []
        for (const item of items) collected.push(item)
        deferred.set(task, collected)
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
