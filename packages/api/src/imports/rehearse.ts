// Dry runs: the import's own checks and rules, on stock that is read once and then shared out in memory.
import type { Transaction } from '@waybill/db'
import type { StockEntry } from '@waybill/order-files'
import { type Offer, offersOf } from '../orders/demand.ts'
import { type PlacedOrder, planOrder } from '../orders/place.ts'
import { StockPool } from '../stock/pool.ts'
import { skuIdsOf } from '../stock/reservations.ts'
import { formatAmount } from '../values/money.ts'
import { completed, type Drafted } from './drafts.ts'
import type { ImportBatch, ImportContext, Outcome } from './outcome.ts'
import { SHOWN } from './preview.ts'
import type { ImportPreview } from './preview-schema.ts'
import { checkCounts } from './stock.ts'
import { triage } from './triage.ts'

/** An open order of this age has more likely been shipped than forgotten. */
const OLD_MS = 30 * 24 * 60 * 60 * 1000

export function rehearseOrders(): ImportBatch<Drafted> {
  let pool: StockPool | undefined
  return async (ctx, entries) => {
    const stock = (pool ??= await readPool(ctx.tx))
    const { outcome, fresh } = await triage(ctx, entries)
    const skuIds = skuIdsOf(fresh.flatMap(({ items }) => items))
    const adopted = skuIds.map((skuId): [string, Offer] => [
      skuId,
      { skuId, name: skuId, tracked: true, active: true },
    ])
    const offers = new Map([...adopted, ...(await offersOf(ctx.tx, skuIds))])
    const planned = fresh.map((draft) => planOrder(completed(ctx, draft, offers), stock, offers))

    outcome.orders.onHold = planned.filter(({ hold }) => hold).length
    const old = planned.filter(
      ({ history, placedAt }) => !history && Date.parse(placedAt) < Date.now() - OLD_MS,
    )
    return {
      ...outcome,
      seen: { orders: planned.slice(0, SHOWN).map(previewOf), counts: [], oldOrders: old.length },
    }
  }
}

async function readPool(tx: Transaction): Promise<StockPool> {
  const levels = await tx.stockLevel.findMany({
    where: { onHand: { gt: 0 } },
    select: { skuId: true, warehouseCode: true, onHand: true, reserved: true },
  })
  return new StockPool(
    levels.map(({ skuId, warehouseCode, onHand, reserved }) => ({
      skuId,
      warehouse: warehouseCode,
      available: onHand - reserved,
    })),
  )
}

function previewOf(order: PlacedOrder): ImportPreview['orders'][number] {
  const { channel, externalId, status, holdReason, placedAt, customerId, email, shippingAddress, currency } =
    order
  const amount = (value: string): string => formatAmount(value, currency)
  return {
    ...{ channel, externalId, status, holdReason, placedAt, customerId, email, shippingAddress, currency },
    subtotalAmount: order.subtotalAmount,
    discountAmount: amount(order.discountAmount),
    shippingAmount: amount(order.shippingAmount),
    taxAmount: amount(order.taxAmount),
    taxIncluded: order.taxIncluded,
    totalAmount: order.totalAmount,
    items: order.items.slice(0, SHOWN).map(({ skuId, name, quantity, unitPrice, lineTotal }) => ({
      skuId,
      name,
      quantity,
      unitPrice: amount(unitPrice),
      lineTotal,
    })),
    itemCount: order.items.length,
  }
}

export async function rehearseStock(ctx: ImportContext, entries: readonly StockEntry[]): Promise<Outcome> {
  const { outcome, counts } = await checkCounts(ctx, entries)
  const first = counts.slice(0, SHOWN)
  const levels = await ctx.tx.stockLevel.findMany({ where: { skuId: { in: skuIdsOf(first) } } })
  const shown = first.map(({ skuId, warehouse, onHand }) => {
    const level = levels.find((each) => each.skuId === skuId && each.warehouseCode === warehouse)
    return { skuId, warehouse, onHand, before: level?.onHand ?? 0 }
  })
  return { ...outcome, seen: { orders: [], counts: shown, oldOrders: 0 } }
}
