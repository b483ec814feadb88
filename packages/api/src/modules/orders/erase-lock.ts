import { definePreparedQuery } from '@waybill/db'
import { sql } from 'kysely'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'

const TAKE_LOCK = {
  shared: definePreparedQuery(() => sql`SELECT pg_advisory_xact_lock_shared(1463897420, 100)`),
  exclusive: definePreparedQuery(() => sql`SELECT pg_advisory_xact_lock(1463897420, 100)`),
}

/**
 * An erasure takes this lock exclusively, and whatever copies orders into a file shares it. So a copy is made either
 * before the erasure, which finds it, or afterwards, without the order. Take it before locking any row.
 */
export function lockErasure({ db }: UnitOfWork, mode: keyof typeof TAKE_LOCK): void {
  TAKE_LOCK[mode].send(db)
}
