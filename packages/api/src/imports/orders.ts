import type { OrderEntry } from '@waybill/order-files'
import { adoptSkus } from '../catalog/add.ts'
import { cancelOrders } from '../orders/cancel.ts'
import { offersOf } from '../orders/demand.ts'
import { lockOrders } from '../orders/lock.ts'
import { placeOrders } from '../orders/place.ts'
import { markShipped } from '../orders/shipped-elsewhere.ts'
import { enterAlone } from '../stock/gate.ts'
import { skuIdsOf } from '../stock/reservations.ts'
import { completed } from './drafts.ts'
import type { ImportContext, Outcome } from './outcome.ts'
import { triage } from './triage.ts'

export async function importOrders(ctx: ImportContext, entries: readonly OrderEntry[]): Promise<Outcome> {
  const { tx, taskId } = ctx
  await enterAlone(tx)
  const { outcome, fresh, shipped, cancelled } = await triage(ctx, entries)

  // Shipped first, so that a held one is not released by a cancellation; both before new orders ask for stock.
  if (shipped.length > 0) await markShipped(ctx, await lockOrders(tx, shipped), { taskId })
  if (cancelled.length > 0) await cancelOrders(ctx, await lockOrders(tx, cancelled), { taskId })

  const lines = fresh.flatMap(({ items }) => items)
  await adoptSkus(
    tx,
    lines.flatMap(({ skuId, name }) => (skuId === null ? [] : [{ skuId, name: name || null }])),
  )
  const offers = await offersOf(tx, skuIdsOf(lines))
  const placed = await placeOrders(
    ctx,
    fresh.map((draft) => completed(ctx, draft, offers)),
    offers,
    { taskId },
  )
  outcome.orders.onHold = placed.filter(({ hold }) => hold).length
  return outcome
}
