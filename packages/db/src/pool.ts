import pg from 'pg'
import { BatchingSocket } from './batching-socket.ts'

export interface PoolOptions {
  poolSize?: number
  /** The timeout for a statement, and for acquiring a connection. Without it, statements have no timeout. */
  limitMs?: number
}

const CONNECT_TIMEOUT_MS = 30_000
/** A process that has stalled, or lost its network, must not keep its locks. */
const JOB_IDLE_TIMEOUT_MS = 600_000
/** How long after a timeout PostgreSQL's own error may take to arrive. */
const MARGIN_MS = 5000

export function openPool(url: string, { poolSize = 16, limitMs = 0 }: PoolOptions): pg.Pool {
  const idleMs = limitMs ? limitMs + MARGIN_MS : JOB_IDLE_TIMEOUT_MS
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
    // Sends independent statements without waiting for earlier results.
    pipeline: true,
    options: Object.entries(settings)
      .map(([name, value]) => `-c ${name}=${value}`)
      .join(' '),
    connectionTimeoutMillis: Math.max(limitMs, CONNECT_TIMEOUT_MS),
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
function createSocket(idleTimeoutMs: number): BatchingSocket {
  const socket = new BatchingSocket()
  return socket.setTimeout(idleTimeoutMs).on('timeout', () => {
    socket.destroy(new Error('Connection terminated: the database did not respond in time'))
  })
}
