// An order that arrives twice, by any route, exists once: `(channel, externalId)` is unique.
import { definePreparedQuery, type Params } from '@waybill/db'
import { sql } from 'kysely'
import { createError } from '../../platform/errors/api-error.ts'
import type { WithStockLock } from '../../platform/stock-lock.ts'
import { orderErrors } from './errors.ts'

interface OrderKey {
  /** An order is no duplicate of itself. */
  id?: string | undefined
  channel: string
  externalId?: string | null | undefined
}

export interface Duplicate {
  id: string
  channel: string
  externalId: string
}

const lockName = definePreparedQuery(
  (_qb, { name }: Params<{ name: string }>) =>
    sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 1))`,
)

const selectOrderId = definePreparedQuery((qb, { channel, externalId }: Params<Omit<Duplicate, 'id'>>) =>
  qb.selectFrom('orders').select('id').where('externalId', '=', externalId).where('channel', '=', channel),
)

/**
 * Another order with this channel and external ID. The pair is locked, so that concurrent duplicates are serialized.
 * Code that creates many orders at once takes the exclusive stock lock instead.
 */
export async function findDuplicate(
  { db }: WithStockLock,
  { id, channel, externalId }: OrderKey,
): Promise<Duplicate | undefined> {
  if (!externalId) return undefined
  lockName.send(db, { name: `${channel} ${externalId}` })
  const [other] = await selectOrderId(db, { channel, externalId })
  return other && other.id !== id ? { id: other.id, channel, externalId } : undefined
}

export function rejectDuplicate(duplicate: Duplicate | undefined): void {
  if (duplicate) throw createError(orderErrors.ORDER_ALREADY_EXISTS, duplicate).at(['externalId'])
}
