import type pg from 'pg'
import { SetupError } from '../setup-error.ts'
import { openClient } from './open.ts'

/** Other traffic through the pooler can hide the sharing in any one round. */
const ROUNDS = 5
const PROBE_TIMEOUT_MS = 10_000

/**
 * Through a pooler in transaction mode, session locks and LISTEN would fail in silence. This sets nothing and locks
 * nothing, since whatever it left on such a connection would reach the pooler's other clients.
 */
export async function requireSession(client: pg.Client, url: string): Promise<void> {
  // A pooler makes up the process ID that it gives a client, so the real one means that there is none.
  if ('processID' in client && client.processID === (await selectBackendId(client))) return

  const address = `${client.host}:${client.port}`
  const other = await openClient(url, { query_timeout: PROBE_TIMEOUT_MS })
  try {
    if (await hasOwnBackend(client, other)) return
  } catch (error) {
    throw new SetupError(
      `The pooler at ${address} did not give Waybill two sessions at once (${(error as Error).message}); DATABASE_URL needs session mode, and a pool with room for all of Waybill's connections.`,
      { cause: error },
    )
  } finally {
    await other.end()
  }
  throw new SetupError(
    `The pooler at ${address} is in transaction mode, where locks and live updates cannot work; put its URL in WAYBILL_POOLER_URL, and point DATABASE_URL at PostgreSQL itself or at a pool in session mode.`,
  )
}

/** A pooler in transaction mode lends the idle client's backend to the other, or gives the first client another. */
async function hasOwnBackend(client: pg.Client, other: pg.Client): Promise<boolean> {
  const own = await selectBackendId(client)
  for (let round = 0; round < ROUNDS; round++) {
    await other.query('BEGIN')
    const isOwn = (await selectBackendId(other)) !== own && (await selectBackendId(client)) === own
    await other.query('ROLLBACK')
    if (!isOwn) return false
  }
  return true
}

async function selectBackendId(client: pg.Client): Promise<number | undefined> {
  const { rows } = await client.query<{ id: number }>('SELECT pg_backend_pid() AS id')
  return rows[0]?.id
}
