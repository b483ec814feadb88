import type { WriteContext } from '../context.ts'
import { newId, newIds } from '../ids.ts'
import type { StockPool } from '../stock/pool.ts'
import { lockPool, skuIdsOf } from '../stock/reservations.ts'
import { extended } from '../values/extended.ts'
import { allot, type Allotment } from './allot.ts'
import type { Offers } from './demand.ts'
import type { Line, Priced } from './pricing.ts'
import type { Address } from './schemas.ts'
import { storeOrders } from './store.ts'
import { heldFor, type Particulars, standing, type Standing } from './timeline.ts'
import { requireNew } from './twins.ts'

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
 * Stores orders and reserves their stock, in two round trips whether there is one or a thousand.
 * The caller is alone behind the stock gate.
 */
export async function placeOrders(
  ctx: WriteContext,
  drafts: readonly OrderDraft[],
  offers: Offers,
  particulars?: Particulars,
): Promise<PlacedOrder[]> {
  if (drafts.length === 0) return []
  const skuIds = skuIdsOf(drafts.flatMap(({ items, history }) => (history ? [] : items)))
  const [pool] = await Promise.all([lockPool(ctx.tx, skuIds), requireNew(ctx.tx, drafts)])
  const orders = drafts.map((draft) => planOrder(draft, pool, offers))
  await storeOrders(ctx, orders, particulars)
  return orders
}

/** Decides an order's status and takes its stock from the pool. Nothing is stored. */
export function planOrder(draft: OrderDraft, pool: StockPool, offers: Offers): PlacedOrder {
  const itemId = newIds('itm')
  const items = draft.items.map((item, index) => extended(item, { id: itemId(index) }))
  const order = extended(draft, { id: draft.id ?? newId('ord'), items })
  if (draft.history) return Object.assign(order, standing(draft.history), { allocations: [] })
  const left = items.map(({ id, skuId, quantity, shippedQuantity = 0 }) => ({
    id,
    skuId,
    quantity: quantity - shippedQuantity,
  }))
  const allotment = allot({ id: order.id, items: left, onShortage: draft.onShortage }, pool, offers)
  const open = standing(
    order.items.some(({ shippedQuantity }) => shippedQuantity) ? 'PARTIALLY_SHIPPED' : 'PENDING',
  )
  return Object.assign(order, allotment, allotment.hold ? heldFor(allotment.hold.holdReason, open) : open)
}

/** Every part is present, as null where there is none. */
export function wholeAddress(parts: Partial<Address>): Address {
  const { name = null, phone = null, country = null, state = null, city = null } = parts
  const { address1 = null, address2 = null, zipCode = null } = parts
  return { name, phone, country, state, city, address1, address2, zipCode }
}
