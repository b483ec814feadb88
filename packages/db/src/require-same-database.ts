import { randomInt } from 'node:crypto'
import { openClient } from './connection/open.ts'
import { withSession } from './session.ts'
import { SetupError } from './setup-error.ts'

const LOCK_NAMESPACE = 1463897423

/** Advisory locks belong to one database of one server, so a copy or a replica does not pass. */
export function requireSameDatabase(url: string, poolerUrl: string): Promise<void> {
  return withSession(url, 'WAYBILL_POOLER_URL cannot be used', async (session) => {
    const key = [LOCK_NAMESPACE, randomInt(2 ** 31)]
    await session.query('SELECT pg_advisory_lock($1, $2)', key)
    const pooled = await openClient(poolerUrl)
    try {
      // A pooler in statement mode refuses this.
      await pooled.query('BEGIN')
      const { rowCount } = await pooled.query('SELECT WHERE pg_try_advisory_xact_lock($1, $2)', key)
      if (rowCount) throw new SetupError('WAYBILL_POOLER_URL and DATABASE_URL lead to different databases.')
      // The pooler may sign in as a role with another search path, or without the rights.
      await pooled.query('SELECT FROM orders LIMIT 0; ROLLBACK')
    } finally {
      await pooled.end()
    }
  })
}
