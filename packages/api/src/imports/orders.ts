import type { Transaction } from '@waybill/db'
import { adoptSkus } from '../catalog/add.ts'
import { cancelOrders } from '../orders/cancel.ts'
import { type Offers, offersOf } from '../orders/demand.ts'
import { lockOrders } from '../orders/lock.ts'
import { placeOrders } from '../orders/place.ts'
import type { Line } from '../orders/pricing.ts'
import { markShipped } from '../orders/shipped-elsewhere.ts'
import { enterAlone } from '../stock/gate.ts'
import { skuIdsOf } from '../stock/reservations.ts'
import { completed, type Drafted } from './drafts.ts'
import type { ImportContext, Outcome } from './outcome.ts'
import { triage } from './triage.ts'

export async function importOrders(ctx: ImportContext, entries: readonly Drafted[]): Promise<Outcome> {
  const { tx, taskId } = ctx
  await enterAlone(tx)
  const { outcome, fresh, shipped, cancelled } = await triage(ctx, entries)

  // Shipped first, so that a held one is not released by a cancellation; both before new orders ask for stock.
  if (shipped.length > 0) await markShipped(ctx, await lockOrders(tx, shipped), { taskId })
  if (cancelled.length > 0) await cancelOrders(ctx, await lockOrders(tx, cancelled), { taskId })

  const lines = fresh.flatMap(({ items }) => items)
  const offers = await offersFor(tx, lines)
  const placed = await placeOrders(
    ctx,
    fresh.map((draft) => completed(ctx, draft, offers)),
    offers,
    { taskId },
  )
  outcome.orders.onHold = placed.filter(({ hold }) => hold).length
  return outcome
}

/** SKUs that the catalogue lacks are added to it first. */
async function offersFor(tx: Transaction, lines: readonly Line[]): Promise<Offers> {
  const known = await offersOf(tx, skuIdsOf(lines))
  const unknown = lines.flatMap(({ skuId, name }) =>
    skuId === null || known.has(skuId) ? [] : { skuId, name: name || null },
  )
  if (unknown.length === 0) return known
  await adoptSkus(tx, unknown)
  return new Map([...known, ...(await offersOf(tx, skuIdsOf(unknown)))])
}
