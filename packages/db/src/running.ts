// Every server and worker shares one advisory lock for as long as it runs, and a restore needs it alone.
import pg from 'pg'

const RUNNING = '1463897422, 0'
const LOCK_NOT_AVAILABLE = '55P03'

/** A connection for a process to keep, to listen or hold locks on. The caller connects it, and marks it. */
export function lastingClient(url: string, name: string): pg.Client {
  return new pg.Client({
    connectionString: url,
    application_name: name,
    connectionTimeoutMillis: 5000,
    // It is mostly silent, and would never learn that the server's machine has gone.
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  })
}

export async function markRunning(client: pg.Client): Promise<void> {
  // In turn, the server should free the locks of a machine that has gone within a minute, and not in two hours.
  await client.query(
    `SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3;
     SET idle_session_timeout = 0; SELECT pg_advisory_lock_shared(${RUNNING})`,
  )
}

/** False when a server or a worker is running. One that has just stopped is given a moment to go. */
export async function excludeRunning(client: pg.Client): Promise<boolean> {
  try {
    await client.query(`SET LOCAL lock_timeout = '1s'; SELECT pg_advisory_lock(${RUNNING})`)
    return true
  } catch (error) {
    if (error instanceof pg.DatabaseError && error.code === LOCK_NOT_AVAILABLE) return false
    throw error
  }
}
