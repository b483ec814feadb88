// graphile-worker leaves a killed process's jobs locked for four hours. So each pool holds an advisory lock on its ID
// while it runs, and jobs whose pool no longer holds that lock are unlocked.
import { acquireRunningLock, createLongLivedClient } from '@waybill/db/running'

const UNLOCK_INTERVAL_MS = 5000
const LOCK_NAMESPACE = 1463897421

export interface PoolLock {
  /** Rejects when the connection, and with it the lock, is lost. */
  lost: Promise<never>
  acquire: (poolId: string) => void
  end: () => Promise<void>
}

export async function connectPoolLock(databaseUrl: string): Promise<PoolLock> {
  const client = createLongLivedClient(databaseUrl, 'waybill-worker')
  let onLost: (error: unknown) => void = () => {}
  const lost = new Promise<never>((_resolve, reject) => (onLost = reject))
  // Avoids an unhandled rejection before the caller awaits it.
  lost.catch(() => {})
  await client.on('error', onLost).connect()
  await acquireRunningLock(client).catch(onLost)

  let timer: NodeJS.Timeout | undefined
  let ended = false
  async function unlockOrphanedJobs(poolId: string): Promise<void> {
    // The delay leaves a new pool time to take its lock.
    await client.query(
      `SELECT graphile_worker.force_unlock_workers(array_agg(locked_by))
       FROM (SELECT DISTINCT locked_by FROM graphile_worker.jobs
             WHERE locked_by <> $2 AND locked_at < now() - interval '2 seconds') holders
       WHERE pg_try_advisory_xact_lock($1, hashtext(locked_by))`,
      [LOCK_NAMESPACE, poolId],
    )
    if (!ended) timer = setTimeout(() => void unlockOrphanedJobs(poolId).catch(onLost), UNLOCK_INTERVAL_MS)
  }

  return {
    lost,
    acquire(poolId) {
      client
        .query('SELECT pg_advisory_lock($1, hashtext($2))', [LOCK_NAMESPACE, poolId])
        .then(() => unlockOrphanedJobs(poolId))
        .catch(onLost)
    },
    async end() {
      ended = true
      clearTimeout(timer)
      await client.end()
    },
  }
}
