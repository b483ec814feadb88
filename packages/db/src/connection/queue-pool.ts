import type pg from 'pg'
import { createPool, runOnConnect } from './open.ts'
import { formatSet, TIME_PARAMETERS } from './parameters.ts'

/**
 * For graphile-worker, which needs sessions for LISTEN and its prepared statements. Its own pool removes its error
 * handlers before its connections have closed.
 */
export function openQueuePool(url: string): pg.Pool {
  return createPool(url, {
    application_name: 'waybill-queue',
    max: 3,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    ...runOnConnect(formatSet('SESSION', TIME_PARAMETERS)),
  })
}
