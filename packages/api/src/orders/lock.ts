import type { Transaction } from '@waybill/db'
import { refusal, requireVersion } from '../errors/refusal.ts'
import type { OrderStep } from './inputs.ts'
import type { OrderAction } from './schemas.ts'
import type { Standing } from './timeline.ts'
import { requireAllowed } from './transitions.ts'

export interface LockedOrder extends Standing {
  id: string
  version: number
}

/** Oldest first. Whoever locks several must be alone behind the stock gate. */
export function lockOrders(tx: Transaction, ids: readonly string[]): Promise<LockedOrder[]> {
  return tx.$queryRaw<LockedOrder[]>`
    SELECT id, version, status::text, hold_reason::text AS "holdReason", held_from::text AS "heldFrom"
    FROM orders WHERE id = ANY(${ids}::text[])
    ORDER BY placed_at, number
    FOR NO KEY UPDATE`
}

/** Locks an order, once it is sure that the caller's version is current and the status allows the action. */
export async function lockFor(
  tx: Transaction,
  action: OrderAction,
  { id, version }: OrderStep,
): Promise<LockedOrder> {
  const [order] = await lockOrders(tx, [id])
  if (!order) throw refusal('ORDER_NOT_FOUND', id)
  requireVersion(order, version)
  requireAllowed(order, action)
  return order
}
