import type { WriteContext } from '../context.ts'
import { type Entry, record } from '../stock/ledger.ts'
import { lockPool, skuIdsOf, unreserve } from '../stock/reservations.ts'
import { openDemands } from './demand.ts'
import type { LockedOrder } from './lock.ts'
import { type Particulars, standing, takeSteps } from './timeline.ts'

/** Records that orders have left already, as an imported file says. The caller is alone behind the stock gate. */
export async function markShipped(
  ctx: WriteContext,
  orders: readonly LockedOrder[],
  particulars: Particulars,
): Promise<void> {
  const { tx } = ctx
  if (orders.length === 0) return
  const ids = orders.map(({ id }) => id)

  // A held order reserved nothing, but its goods are gone too: take out as much as no other order has claimed.
  const held = await openDemands(
    tx,
    orders.filter(({ status }) => status === 'ON_HOLD').map(({ id }) => id),
  )
  const pool = await lockPool(tx, skuIdsOf([...held.values()].flat()))
  const unclaimed = [...held.values()].flatMap((demands) => pool.take(demands))
  const reserved = await unreserve(tx, ids)
  await record(
    ctx,
    [...reserved, ...unclaimed].map((each): Entry => ({
      ...each,
      kind: 'SHIPMENT',
      quantity: -each.quantity,
    })),
  )

  await tx.$executeRaw`UPDATE order_items SET shipped_quantity = quantity - cancelled_quantity WHERE order_id = ANY(${ids}::text[])`
  await takeSteps(
    ctx,
    orders.map((order) => ({ order, type: 'order.shipped', to: standing('SHIPPED'), particulars })),
  )
}
