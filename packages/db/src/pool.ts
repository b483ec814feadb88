import pg from 'pg'
import { BatchingSocket } from './batching-socket.ts'

export interface PoolOptions {
  poolSize?: number
  /** For a statement, and for the wait for a connection. Without it, a statement takes as long as it needs. */
  limitMs?: number
}

const CONNECT_MS = 30_000
/** A process that has stalled, or lost its network, must not keep its locks. */
const IDLE_IN_JOB_MS = 600_000
/** How long after a limit PostgreSQL's own error may take to arrive. */
const MARGIN_MS = 5000

export function openPool(url: string, { poolSize = 16, limitMs = 0 }: PoolOptions): pg.Pool {
  const idleMs = limitMs ? limitMs + MARGIN_MS : IDLE_IN_JOB_MS
  const settings = {
    // The driver adapter reads and writes times without an offset, so the session must be in UTC.
    TimeZone: 'UTC',
    // JIT takes longer to compile these statements than they take to run.
    jit: 'off',
    // The default is for spinning disks, and prefers reading a whole table to a few lookups in its index.
    random_page_cost: 1.1,
    statement_timeout: limitMs,
    idle_in_transaction_session_timeout: idleMs,
  }
  const pool = new pg.Pool({
    connectionString: url,
    max: poolSize,
    application_name: 'waybill',
    // Statements that do not wait for each other's results travel together.
    pipeline: true,
    options: Object.entries(settings)
      .map(([name, value]) => `-c ${name}=${value}`)
      .join(' '),
    connectionTimeoutMillis: Math.max(limitMs, CONNECT_MS),
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    stream: () => createSocket(limitMs && limitMs + MARGIN_MS),
  })
  // A connection that breaks is dropped, and fails the statement in flight or the next one, which reports it.
  return pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
}

/**
 * A server that hangs enforces no limit. pg's `query_timeout` would leave the connection in the pool with its
 * transaction open, for the next caller to commit; ending the socket does not.
 */
function createSocket(silenceMs: number): BatchingSocket {
  const socket = new BatchingSocket()
  return socket.setTimeout(silenceMs).on('timeout', () => {
    socket.destroy(new Error('Connection terminated: the database did not respond in time'))
  })
}
