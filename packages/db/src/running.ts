// Every server and worker holds one advisory lock in shared mode while it runs; a restore takes it exclusively.
import pg from 'pg'
import { getConnectionConfig } from './connection/config.ts'

const RUNNING_LOCK_KEY = '1463897422, 0'
const LOCK_NOT_AVAILABLE = '55P03'

/**
 * A connection that stays open for LISTEN or for holding locks. The caller connects it and calls `acquireRunningLock`.
 */
export function createLongLivedClient(url: string, name: string): pg.Client {
  return new pg.Client({
    ...getConnectionConfig(url),
    application_name: name,
    connectionTimeoutMillis: 5000,
    // It is mostly idle, so it would otherwise never notice that the database host is gone.
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  })
}

export async function acquireRunningLock(client: pg.Client): Promise<void> {
  // Makes PostgreSQL release a dead client's locks within a minute, instead of the default two hours.
  await client.query(
    `SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3;
     SET idle_session_timeout = 0; SELECT pg_advisory_lock_shared(${RUNNING_LOCK_KEY})`,
  )
}

/** Returns false when a server or a worker is running. Waits a second for one that has just stopped. */
export async function tryExclusiveRunningLock(client: pg.Client): Promise<boolean> {
  try {
    await client.query(`SET LOCAL lock_timeout = '1s'; SELECT pg_advisory_lock(${RUNNING_LOCK_KEY})`)
    return true
  } catch (error) {
    if (error instanceof pg.DatabaseError && error.code === LOCK_NOT_AVAILABLE) return false
    throw error
  }
}
