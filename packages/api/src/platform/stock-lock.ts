// Every transaction that touches stock takes this lock before it locks any row.
//
// Placing or shipping an order touches SKUs that are known beforehand, and locks their rows in one fixed order, so any
// number of those share the lock. Whatever frees or removes stock goes on to release or hold other orders, whose SKUs
// it cannot know beforehand, so it needs the lock to itself. That way there is no deadlock, and no held order misses
// the stock that it waits for.
import { definePreparedQuery } from '@waybill/db'
import { sql } from 'kysely'
import type { UnitOfWork } from './unit-of-work.ts'

export type StockLockMode = 'shared' | 'exclusive'

/** What a function takes when its caller must have the stock lock already. */
export interface WithStockLock<Mode extends StockLockMode = StockLockMode> extends UnitOfWork {
  stockLock: Mode
}

const TAKE_LOCK = {
  shared: definePreparedQuery(() => sql`SELECT pg_advisory_xact_lock_shared(1463897420, 1)`),
  exclusive: definePreparedQuery(() => sql`SELECT pg_advisory_xact_lock(1463897420, 1)`),
}

/**
 * Holds until the transaction ends, and does nothing when it is held already. There is nothing to await: PostgreSQL
 * runs no later statement of the transaction until the lock is granted.
 */
export function lockStock<Mode extends StockLockMode>(
  uow: UnitOfWork & { stockLock?: StockLockMode },
  mode: Mode,
): asserts uow is WithStockLock<Mode> {
  if (uow.stockLock === mode || uow.stockLock === 'exclusive') return
  // Two transactions that both tried this would wait for each other.
  if (uow.stockLock === 'shared') throw new Error('A shared stock lock cannot become exclusive.')
  TAKE_LOCK[mode].send(uow.db)
  uow.stockLock = mode
}
