import type pg from 'pg'
import { BatchingSocket } from './batching-socket.ts'
import { createPool, runOnConnect } from './connection/open.ts'
import { formatSet, TIME_PARAMETERS } from './connection/parameters.ts'
import { createPoolerClientClass } from './connection/pooler-client.ts'

export interface PoolOptions {
  poolSize?: number
  /** The timeout for a statement, and for acquiring a connection. Without it, statements have no timeout. */
  limitMs?: number
  /** A pooler in transaction mode that leads to the same database. The pool then connects to it instead. */
  poolerUrl?: string
}

const CONNECT_TIMEOUT_MS = 30_000
/** A process that has stalled, or lost its network, must not keep its locks. */
const JOB_IDLE_TIMEOUT_MS = 600_000
/** How long after a timeout PostgreSQL's own error may take to arrive. */
const MARGIN_MS = 5000

export function openPool(url: string, { poolSize = 16, limitMs = 0, poolerUrl }: PoolOptions): pg.Pool {
  const idleMs = limitMs ? limitMs + MARGIN_MS : JOB_IDLE_TIMEOUT_MS
  const parameters = {
    ...TIME_PARAMETERS,
    // JIT takes longer to compile these statements than they take to run.
    jit: 'off',
    // The default is for spinning disks, and prefers reading a whole table to a few lookups in its index.
    random_page_cost: 1.1,
    statement_timeout: limitMs,
    idle_in_transaction_session_timeout: idleMs,
  }
  return createPool(poolerUrl ?? url, {
    max: poolSize,
    application_name: 'waybill',
    // Sends independent statements without waiting for earlier results.
    pipeline: true,
    ...(poolerUrl
      ? { Client: createPoolerClientClass(formatSet('LOCAL', parameters)) }
      : runOnConnect(formatSet('SESSION', parameters))),
    connectionTimeoutMillis: Math.max(limitMs, CONNECT_TIMEOUT_MS),
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    stream: () => createSocket(limitMs && limitMs + MARGIN_MS),
  })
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
