import type { OrderEntry, Row, RowProblem } from '@waybill/order-files'
import { adoptSkus } from '../catalog/add.ts'
import { phrase } from '../language.ts'
import { cancelOrders } from '../orders/cancel.ts'
import { offersOf } from '../orders/demand.ts'
import { lockOrders } from '../orders/lock.ts'
import { type OrderDraft, placeOrders } from '../orders/place.ts'
import { digestOf } from '../orders/pricing.ts'
import type { OrderStatus } from '../orders/schemas.ts'
import { markShipped } from '../orders/shipped-elsewhere.ts'
import { allows } from '../orders/transitions.ts'
import { enterAlone } from '../stock/gate.ts'
import { skuIdsOf } from '../stock/reservations.ts'
import { formatAmount } from '../values/money.ts'
import { draftOf } from './drafts.ts'
import { emptyOutcome, type ImportContext, type Outcome } from './outcome.ts'

interface KnownOrder {
  id: string
  number: number
  status: OrderStatus
  arrivalDigest: string
}

export async function importOrders(ctx: ImportContext, entries: readonly OrderEntry[]): Promise<Outcome> {
  const { tx, taskId } = ctx
  const drafted = entries.map((entry) => ({
    ...draftOf(ctx, entry),
    rows: entry.order?.lines.map(({ row }) => row) ?? [],
  }))
  await enterAlone(tx)
  const knownOrders = await findKnown(
    ctx,
    drafted.flatMap(({ draft }) => draft?.externalId ?? []),
  )

  const outcome = emptyOutcome()
  const fresh: OrderDraft[] = []
  const ended = { SHIPPED: [] as string[], CANCELLED: [] as string[] }
  for (const { draft, problems, rows } of drafted) {
    const known = knownOrders.get(draft?.externalId ?? null)
    // Remarks on how an order was read matter only when it is stored.
    outcome.problems.push(...problems.filter((problem) => !known || problem.outcome !== 'imported'))
    if (!draft) continue
    if (!known) {
      fresh.push(draft)
    } else if (!(await isSameOrder(ctx, known, draft))) {
      outcome.problems.push(...rows.map((row) => differs(ctx, row, known)))
    } else if (draft.history && allows(known, 'cancel')) {
      ended[draft.history].push(known.id)
    } else {
      outcome.orders.duplicates += 1
      outcome.knownRows += rows.length
    }
  }

  // Shipped first, so that a held one is not released by a cancellation; both before new orders ask for stock.
  await markShipped(ctx, await lockOrders(tx, ended.SHIPPED), { taskId })
  await cancelOrders(ctx, await lockOrders(tx, ended.CANCELLED), { taskId })
  outcome.orders.updated = ended.SHIPPED.length + ended.CANCELLED.length
  return { ...outcome, orders: { ...outcome.orders, ...(await placeFresh(ctx, fresh)) } }
}

async function findKnown(
  { tx, options }: ImportContext,
  externalIds: string[],
): Promise<Map<string | null, KnownOrder>> {
  const orders = await tx.order.findMany({
    where: { channel: options.channel, externalId: { in: externalIds } },
    select: { id: true, number: true, externalId: true, status: true, arrivalDigest: true },
  })
  return new Map(orders.map((order) => [order.externalId, order]))
}

/** The same as when it arrived, or as it is now after an edit. */
async function isSameOrder({ tx }: ImportContext, known: KnownOrder, draft: OrderDraft): Promise<boolean> {
  const digest = digestOf(draft)
  if (digest === known.arrivalDigest) return true
  const { currency, totalAmount, items } = await tx.order.findUniqueOrThrow({
    where: { id: known.id },
    include: { items: true },
  })
  return (
    digest ===
    digestOf({
      currency,
      totalAmount: formatAmount(totalAmount, currency),
      items: items.map((item) => ({ ...item, lineTotal: formatAmount(item.lineTotal, currency) })),
    })
  )
}

function differs(ctx: ImportContext, row: Row, { number }: KnownOrder): RowProblem {
  const detail = phrase(
    `Order #${number} has this number, with other lines or amounts, and was left as it is. If this is another shop's order, import it under another channel.`,
    `订单 #${number} 使用了同一单号，但商品行或金额不同，因此未做更改。若这是其他店铺的订单，请使用另一个渠道导入。`,
  )
  return { row, column: ctx.headerOf('externalId'), code: 'ORDER_DIFFERS', detail, outcome: 'skipped' }
}

async function placeFresh(
  ctx: ImportContext,
  drafts: OrderDraft[],
): Promise<{ created: number; onHold: number }> {
  const lines = drafts.flatMap(({ items }) => items)
  await adoptSkus(
    ctx.tx,
    lines.flatMap(({ skuId, name }) => (skuId === null ? [] : [{ skuId, name: name || null }])),
  )
  const offers = await offersOf(ctx.tx, skuIdsOf(lines))
  const completed = drafts.map((draft): OrderDraft => ({
    ...draft,
    history: draft.history ?? (ctx.options.asHistory ? 'SHIPPED' : undefined),
    items: draft.items.map((item) => ({
      ...item,
      name: item.name || (offers.get(item.skuId ?? '')?.name ?? ''),
    })),
  }))
  const placed = await placeOrders(ctx, completed, offers, { taskId: ctx.taskId })
  return { created: placed.length, onHold: placed.filter(({ hold }) => hold).length }
}
