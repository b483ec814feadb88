import type { Transaction } from '@waybill/db'
import type { Reach } from '../context.ts'
import { requireVersion } from '../errors/refusal.ts'
import type { OrderStep } from './inputs.ts'
import { found } from './read.ts'
import type { Standing } from './timeline.ts'
import { requireAllowed, type StepName } from './transitions.ts'

export interface LockedOrder extends Standing {
  id: string
  channel: string
  version: number
  erasedAt: Date | null
}

/** Oldest first. Whoever locks several must be alone behind the stock gate. */
export function lockOrders(tx: Transaction, ids: readonly string[]): Promise<LockedOrder[]> {
  return tx.$queryRaw<LockedOrder[]>`
    SELECT id, channel, version, status::text, hold_reason::text AS "holdReason", held_from::text AS "heldFrom", erased_at AS "erasedAt"
    FROM orders WHERE id = ANY(${ids}::text[])
    ORDER BY placed_at, number
    FOR NO KEY UPDATE`
}

/** Locks an order, once it is sure that the caller's version is current and the status allows the action. */
export async function lockFor(
  ctx: Reach,
  action: StepName,
  { id, version }: OrderStep,
): Promise<LockedOrder> {
  const order = found((await lockOrders(ctx.tx, [id]))[0], id, ctx)
  requireVersion(order, version)
  requireAllowed(order, action)
  return order
}
