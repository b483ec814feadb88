// Holding and releasing for stock. Everything here runs alone behind the stock gate.
import type { Transaction } from '@waybill/db'
import type { WriteContext } from '../context.ts'
import type { Place } from '../stock/ledger.ts'
import type { Allocation } from '../stock/pool.ts'
import { lockPool, reserve, skuIdsOf, unreserve, unreserveSku } from '../stock/reservations.ts'
import { openDemands } from './demand.ts'
import { lockOrders } from './lock.ts'
import { heldFor, resumed, type Step, takeSteps } from './timeline.ts'
import { RESERVING } from './transitions.ts'

const ORDERS_AT_ONCE = 500

/** Releases the orders that wait for these SKUs and can now be served, oldest first. */
export async function releaseWhatFits(ctx: WriteContext, skuIds: readonly string[]): Promise<void> {
  const candidates = await servableHeldOrders(ctx.tx, skuIds)
  for (let start = 0; start < candidates.length; start += ORDERS_AT_ONCE) {
    await release(ctx, candidates.slice(start, start + ORDERS_AT_ONCE))
  }
}

/** Held orders that would each fit if it were alone, oldest first. Without `skuIds`, whatever they wait for. */
export async function servableHeldOrders(tx: Transaction, skuIds?: readonly string[]): Promise<string[]> {
  if (skuIds?.length === 0) return []
  const rows = await tx.$queryRaw<{ id: string }[]>`
    SELECT o.id FROM orders o
    WHERE o.status = 'ON_HOLD' AND o.hold_reason = 'STOCK_SHORTAGE'
      AND EXISTS (
        SELECT FROM order_items i
        WHERE i.order_id = o.id AND (${skuIds === undefined} OR i.sku_id = ANY(${skuIds ?? []}::text[])))
      AND NOT EXISTS (
        SELECT FROM order_items i JOIN skus s USING (sku_id)
        WHERE i.order_id = o.id AND s.tracked
        GROUP BY i.sku_id
        HAVING sum(i.quantity - i.shipped_quantity - i.cancelled_quantity)
          > (SELECT coalesce(sum(on_hand - reserved), 0) FROM stock_levels l WHERE l.sku_id = i.sku_id))
    ORDER BY o.placed_at, o.number`
  return rows.map(({ id }) => id)
}

async function release(ctx: WriteContext, orderIds: readonly string[]): Promise<void> {
  const orders = await lockOrders(ctx.tx, orderIds)
  const demands = await openDemands(ctx.tx, orderIds)
  const pool = await lockPool(ctx.tx, skuIdsOf([...demands.values()].flat()))
  const allocations: Allocation[][] = []
  const steps: Step[] = []
  for (const order of orders) {
    const needs = demands.get(order.id) ?? []
    // An order that does not fit keeps waiting, and does not block a smaller one behind it.
    if (pool.shortages(needs).length > 0) continue
    allocations.push(pool.take(needs))
    steps.push({ order, type: 'order.released', to: resumed(order) })
  }
  await reserve(ctx.tx, allocations.flat())
  await takeSteps(ctx, steps)
}

/** Holds orders until the others' reservations fit in `onHand`: unconfirmed first, newest first. Returns what it freed. */
export async function holdUntilTheRestFit(
  ctx: WriteContext,
  { skuId, warehouse }: Place,
  onHand: number,
): Promise<Allocation[]> {
  // Sum from the order with the best claim down; those past `onHand` must give way.
  const rows = await ctx.tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM (
      SELECT o.id, sum(sum(r.quantity)) OVER (ORDER BY o.status = 'PENDING', o.placed_at, o.number) AS claimed
      FROM reservations r JOIN orders o ON o.id = r.order_id
      WHERE r.sku_id = ${skuId} AND r.warehouse_code = ${warehouse}
      GROUP BY o.id
    ) claims WHERE claimed > ${onHand}`
  return holdForShortage(
    ctx,
    rows.map(({ id }) => id),
  )
}

/** Returns what it freed. */
export async function holdForShortage(ctx: WriteContext, orderIds: readonly string[]): Promise<Allocation[]> {
  const orders = await lockOrders(ctx.tx, orderIds)
  await takeSteps(
    ctx,
    orders.map((order) => ({ order, type: 'order.held', to: heldFor('STOCK_SHORTAGE', order) })),
  )
  return unreserve(ctx.tx, orderIds)
}

/** After a SKU has become tracked or untracked, brings the reservations of its open orders into line. */
export async function reserveAfresh(ctx: WriteContext, skuId: string, tracked: boolean): Promise<void> {
  const { tx } = ctx
  if (!tracked) {
    await unreserveSku(tx, skuId)
    return releaseWhatFits(ctx, [skuId])
  }

  const open = await tx.order.findMany({
    where: { status: { in: [...RESERVING] }, items: { some: { skuId } } },
    orderBy: [{ placedAt: 'asc' }, { number: 'asc' }],
    select: { id: true },
  })
  const pool = await lockPool(tx, [skuId])
  const short: string[] = []
  const allocations: Allocation[] = []
  for (const [orderId, demands] of await openDemands(
    tx,
    open.map(({ id }) => id),
  )) {
    const needs = demands.filter((demand) => demand.skuId === skuId)
    if (pool.shortages(needs).length > 0) short.push(orderId)
    else allocations.push(...pool.take(needs))
  }
  await reserve(tx, allocations)
  await releaseWhatFits(ctx, skuIdsOf(await holdForShortage(ctx, short)))
}
