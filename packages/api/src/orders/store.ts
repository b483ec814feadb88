import { setImmediate as nextTurn } from 'node:timers/promises'
import {
  arrayLiteral,
  canSuspendLineKeys,
  query,
  resumeLineKeys,
  suspendLineKeys,
  type Transaction,
} from '@waybill/db'
import type { WriteContext } from '../context.ts'
import { reserve, skuIdsOf } from '../stock/reservations.ts'
import { extended } from '../values/extended.ts'
import type { OrderDraft, PlacedOrder, StoredLine } from './place.ts'
import { digestOf } from './pricing.ts'
import type { ItemRecord, OrderRecord } from './read.ts'
import { addEvents, type Happening, type Particulars } from './timeline.ts'

/** What the database decides about a new order. */
export type Stamp = Pick<
  OrderRecord,
  'id' | 'number' | 'version' | 'paymentStatus' | 'paidAmount' | 'refundedAmount' | 'createdAt' | 'updatedAt'
>

/** Writes planned orders with their lines, reservations and first events. One order takes one round trip. */
export async function storeOrders(
  ctx: WriteContext,
  orders: readonly PlacedOrder[],
  particulars?: Particulars,
): Promise<Stamp[]> {
  const { tx } = ctx
  const parts = inParts(orders)
  const inBulk = parts.length > 1 && (await canSuspendLineKeys(tx))
  const stamps = insertOrders(tx, orders)
  if (inBulk) suspendLineKeys(tx)
  let sent: Promise<unknown> = stamps
  for (const [index, part] of parts.entries()) {
    // Lets what was sent leave, so that PostgreSQL stores it while the next part is written out.
    if (index > 0) await Promise.race([sent, nextTurn()])
    sent = Promise.all([sent, insertItems(tx, part)])
  }
  await Promise.all([
    sent,
    inBulk && resumeLineKeys(tx, skuIdsOf(orders.flatMap(({ items }) => items))),
    reserve(
      tx,
      orders.flatMap(({ allocations }) => allocations),
    ),
    addEvents(
      ctx,
      orders.map(({ id, status, hold }): Happening => ({
        orderId: id,
        type: 'order.created',
        data: { from: null, to: status, ...hold, ...particulars },
      })),
    ),
  ])
  return stamps
}

const LINES_IN_PART = 500

function inParts(orders: readonly PlacedOrder[]): PlacedOrder[][] {
  const parts: PlacedOrder[][] = []
  let room = 0
  for (const order of orders) {
    if (room <= 0) {
      parts.push([])
      room = LINES_IN_PART
    }
    parts.at(-1)?.push(order)
    room -= order.items.length
  }
  return parts
}

/** A new order as reading it back would give it, which spares that statement while its stock is locked. */
export function recordOf(order: PlacedOrder, stamp: Stamp): OrderRecord {
  return extended(extended(order, stamp), { placedAt: new Date(order.placedAt), items: itemRecordsOf(order) })
}

function insertOrders(tx: Transaction, orders: readonly PlacedOrder[]): Promise<Stamp[]> {
  const rows = orders.map((order) =>
    extended(order, { digest: digestOf(order), items: undefined, allocations: undefined, hold: undefined }),
  )
  return query<Stamp>(tx)`
    INSERT INTO orders (
      id, channel, external_id, status, hold_reason, held_from, customer_id, email, shipping_address, note,
      currency, subtotal_amount, discount_amount, shipping_amount, tax_amount, tax_included, total_amount,
      arrival_digest, placed_at, created_at, updated_at)
    SELECT o.*, statement_timestamp(), statement_timestamp()
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS o(
      id text, channel text, "externalId" text, status order_status, "holdReason" hold_reason,
      "heldFrom" order_status, "customerId" text, email text, "shippingAddress" jsonb, note text,
      currency text, "subtotalAmount" numeric, "discountAmount" numeric, "shippingAmount" numeric,
      "taxAmount" numeric, "taxIncluded" boolean, "totalAmount" numeric, digest text, "placedAt" timestamptz)
    RETURNING id, number, version, payment_status AS "paymentStatus", paid_amount AS "paidAmount",
      refunded_amount AS "refundedAmount", created_at AS "createdAt", updated_at AS "updatedAt"`
}

type WithLines = Pick<PlacedOrder, 'id' | 'items' | 'history'>

export async function insertItems(tx: Transaction, orders: readonly WithLines[]): Promise<void> {
  const items = orders.flatMap(itemRecordsOf)
  const each = (field: keyof ItemRecord): string =>
    arrayLiteral(items.map((item) => item[field] as string | number | null))
  await query(tx)`
    INSERT INTO order_items (
      id, order_id, position, sku_id, name, quantity, shipped_quantity, cancelled_quantity, unit_price, line_total)
    SELECT unnest(${each('id')}::text[]), unnest(${each('orderId')}::text[]), unnest(${each('position')}::int[]),
      unnest(${each('skuId')}::text[]), unnest(${each('name')}::text[]), unnest(${each('quantity')}::int[]),
      unnest(${each('shippedQuantity')}::int[]), unnest(${each('cancelledQuantity')}::int[]),
      unnest(${each('unitPrice')}::numeric[]), unnest(${each('lineTotal')}::numeric[])`
}

function itemRecordsOf({ id: orderId, items, history }: WithLines): ItemRecord[] {
  return items.map((item, position) => {
    const { id, skuId, name, quantity, unitPrice, lineTotal } = item
    const cancelledQuantity = cancelledOf(item, history)
    const shippedQuantity = history ? quantity - cancelledQuantity : (item.shippedQuantity ?? 0)
    return {
      id,
      orderId,
      position,
      skuId,
      name,
      quantity,
      shippedQuantity,
      cancelledQuantity,
      returnedQuantity: 0,
      unitPrice,
      lineTotal,
    }
  })
}

function cancelledOf(
  { quantity, cancelledQuantity = 0 }: StoredLine,
  history: OrderDraft['history'],
): number {
  if (!history) return 0
  return history === 'CANCELLED' ? quantity : cancelledQuantity
}
