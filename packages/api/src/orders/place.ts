import type { Transaction } from '@waybill/db'
import type { WriteContext } from '../context.ts'
import { refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import type { StockPool } from '../stock/pool.ts'
import { lockPool, reserve, skuIdsOf } from '../stock/reservations.ts'
import { allot, type Allotment } from './allot.ts'
import type { Offers } from './demand.ts'
import { digestOf, type Line, type Priced } from './pricing.ts'
import type { Address } from './schemas.ts'
import { addEvents, type Happening, heldFor, type Particulars, standing, type Standing } from './timeline.ts'

/** What had become of a line before its order came here. */
interface Progress {
  shippedQuantity?: number | undefined
  cancelledQuantity?: number | undefined
}

/** An order that is checked and priced, from a caller or from a file. */
export interface OrderDraft extends Priced<Line & Progress> {
  /** An order from an export keeps its ID. */
  id?: string | undefined
  channel: string
  externalId: string | null
  customerId: string | null
  email: string | null
  shippingAddress: Address | null
  note: string | null
  placedAt: string
  onShortage: 'REJECT' | 'HOLD'
  /** A past sale: stored in this status, touching no stock. */
  history?: 'SHIPPED' | 'COMPLETED' | 'CANCELLED' | undefined
}

export type StoredLine = Line & Progress & { id: string; lineTotal: string }

export interface PlacedOrder extends OrderDraft, Standing, Allotment {
  id: string
  items: StoredLine[]
}

/**
 * Stores orders and reserves their stock, in a fixed number of statements whether there is one or a thousand.
 * The caller has passed the stock gate.
 */
export async function placeOrders(
  ctx: WriteContext,
  drafts: readonly OrderDraft[],
  offers: Offers,
  particulars?: Particulars,
): Promise<PlacedOrder[]> {
  const { tx } = ctx
  if (drafts.length === 0) return []
  const pool = await lockPool(tx, skuIdsOf(drafts.flatMap(({ items, history }) => (history ? [] : items))))
  // After the lock: a twin that has just taken the last unit must show as a duplicate, not as a shortage.
  await requireNew(tx, drafts)

  const orders = drafts.map((draft) => planOrder(draft, pool, offers))

  // A twin with other SKUs was not held up by the lock, and may have won meanwhile.
  if ((await insertOrders(tx, orders)) < orders.length) {
    await requireNew(tx, orders)
    throw new Error('An order was not stored, though it has no twin.')
  }
  await insertItems(tx, orders)
  await reserve(
    tx,
    orders.flatMap(({ allocations }) => allocations),
  )
  await addEvents(
    ctx,
    orders.map(({ id, status, hold }): Happening => ({
      orderId: id,
      type: 'order.created',
      data: { from: null, to: status, ...hold, ...particulars },
    })),
  )
  return orders
}

/** Decides an order's status and takes its stock from the pool. Nothing is stored. */
export function planOrder(draft: OrderDraft, pool: StockPool, offers: Offers): PlacedOrder {
  const order = {
    ...draft,
    id: draft.id ?? newId('ord'),
    items: draft.items.map((item) => ({ ...item, id: newId('itm') })),
  }
  if (draft.history) return { ...order, ...standing(draft.history), allocations: [] }
  const left = order.items.map((item) => ({ ...item, quantity: item.quantity - (item.shippedQuantity ?? 0) }))
  const allotment = allot({ ...order, items: left }, pool, offers)
  const open = standing(
    order.items.some(({ shippedQuantity }) => shippedQuantity) ? 'PARTIALLY_SHIPPED' : 'PENDING',
  )
  return { ...order, ...allotment, ...(allotment.hold ? heldFor(allotment.hold.holdReason, open) : open) }
}

/** Refuses an order whose channel and external ID belong to another. */
export async function requireNew(
  tx: Transaction,
  orders: readonly { id?: string; channel: string; externalId: string | null }[],
): Promise<void> {
  const numbered = orders.filter(({ externalId }) => externalId !== null)
  if (numbered.length === 0) return
  const [twin] = await tx.$queryRaw<{ id: string; channel: string; externalId: string }[]>`
    SELECT o.id, n.channel, n."externalId"
    FROM json_to_recordset(${JSON.stringify(numbered, ['id', 'channel', 'externalId'])}::json)
      AS n(id text, channel text, "externalId" text)
    JOIN orders o ON o.external_id = n."externalId" AND o.channel = n.channel AND o.id IS DISTINCT FROM n.id
    LIMIT 1`
  if (twin) throw refusal('ORDER_ALREADY_EXISTS', twin).at(['externalId'])
}

function insertOrders(tx: Transaction, orders: readonly PlacedOrder[]): Promise<number> {
  const rows = orders.map((order) => {
    const { items, allocations, hold, ...row } = order
    return { ...row, digest: digestOf(order) }
  })
  return tx.$executeRaw`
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
    ON CONFLICT (external_id, channel) DO NOTHING`
}

export async function insertItems(
  tx: Transaction,
  orders: readonly Pick<PlacedOrder, 'id' | 'items' | 'history'>[],
): Promise<void> {
  const rows = orders.flatMap(({ id: orderId, items, history }) =>
    items.map((item, position) => ({
      ...item,
      orderId,
      position,
      ...progressOf(item, history),
    })),
  )
  await tx.$executeRaw`
    INSERT INTO order_items (
      id, order_id, position, sku_id, name, quantity, shipped_quantity, cancelled_quantity, unit_price, line_total)
    SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json) AS i(
      id text, "orderId" text, position int, "skuId" text, name text, quantity int, shipped int, cancelled int,
      "unitPrice" numeric, "lineTotal" numeric)`
}

function progressOf(
  item: StoredLine,
  history: OrderDraft['history'],
): { shipped: number; cancelled: number } {
  const { quantity, shippedQuantity = 0, cancelledQuantity = 0 } = item
  if (!history) return { shipped: shippedQuantity, cancelled: 0 }
  const cancelled = history === 'CANCELLED' ? quantity : cancelledQuantity
  return { shipped: quantity - cancelled, cancelled }
}

/** Every part is present, as null where there is none. */
export function wholeAddress(parts: Partial<Address>): Address {
  const { name = null, phone = null, country = null, state = null, city = null } = parts
  const { address1 = null, address2 = null, zipCode = null } = parts
  return { name, phone, country, state, city, address1, address2, zipCode }
}
