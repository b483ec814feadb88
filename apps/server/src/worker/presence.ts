// graphile-worker leaves a killed process's jobs locked for four hours. So each pool holds an advisory lock in
// its own name for as long as it lives, and jobs locked by a name whose lock is free are given back.
import { lastingClient, markRunning } from '@waybill/db/running'

const SWEEP_MS = 5000
const LOCK_SPACE = 1463897421

export interface Presence {
  /** Rejects when the connection, and with it the lock, is lost. */
  lost: Promise<never>
  announce: (poolId: string) => void
  end: () => Promise<void>
}

export async function connectPresence(databaseUrl: string): Promise<Presence> {
  const client = lastingClient(databaseUrl, 'waybill-worker')
  let onLost: (error: unknown) => void = () => {}
  const lost = new Promise<never>((_resolve, reject) => (onLost = reject))
  // The owner may start to wait for it only later.
  lost.catch(() => {})
  await client.on('error', onLost).connect()
  await markRunning(client).catch(onLost)

  let timer: NodeJS.Timeout | undefined
  let ended = false
  async function sweep(poolId: string): Promise<void> {
    // The delay leaves a new pool time to take its lock.
    await client.query(
      `SELECT graphile_worker.force_unlock_workers(array_agg(locked_by))
       FROM (SELECT DISTINCT locked_by FROM graphile_worker.jobs
             WHERE locked_by <> $2 AND locked_at < now() - interval '2 seconds') holders
       WHERE pg_try_advisory_xact_lock($1, hashtext(locked_by))`,
      [LOCK_SPACE, poolId],
    )
    if (!ended) timer = setTimeout(() => void sweep(poolId).catch(onLost), SWEEP_MS)
  }

  return {
    lost,
    announce(poolId) {
      client
        .query('SELECT pg_advisory_lock($1, hashtext($2))', [LOCK_SPACE, poolId])
        .then(() => sweep(poolId))
        .catch(onLost)
    },
    async end() {
      ended = true
      clearTimeout(timer)
      await client.end()
    },
  }
}
