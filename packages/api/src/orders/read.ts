import type { Order as OrderRow, OrderEvent as EventRow, OrderItem as ItemRow, Prisma } from '@waybill/db'
import { type Caller, hasScope } from '../callers/caller.ts'
import type { Actor } from '../callers/schemas.ts'
import type { ReadContext } from '../context.ts'
import { refusal } from '../errors/refusal.ts'
import { href } from '../paths.ts'
import { formatAmount } from '../values/money.ts'
import { presentTimestamps } from '../values/time.ts'
import { mask, maskAddress } from './masking.ts'
import type { Address, Order, OrderEvent, OrderItem } from './schemas.ts'
import { actionsOf } from './transitions.ts'

export type Embed = readonly 'events'[] | undefined

export const withItems = { items: { orderBy: { position: 'asc' } } } as const

export function including(embed: Embed): typeof withItems & Pick<Prisma.OrderInclude, 'events'> {
  return {
    ...withItems,
    events: embed?.includes('events') ? { orderBy: [{ createdAt: 'desc' }, { id: 'desc' }] } : false,
  }
}

export async function readOrder({ tx, caller }: ReadContext, id: string, embed?: Embed): Promise<Order> {
  const row = await tx.order.findUnique({ where: { id }, include: including(embed) })
  if (!row) throw refusal('ORDER_NOT_FOUND', id)
  return presentOrder(row, caller)
}

/** Every order leaves through here, so no route can skip the masking. */
export function presentOrder(
  row: OrderRow & { items: ItemRow[]; events?: EventRow[] },
  caller: Caller,
): Order {
  const { id, currency, email, events, ...rest } = row
  const address = row.shippingAddress as Address | null
  const masked = !hasScope(caller, 'pii:read')
  return {
    ...rest,
    ...presentTimestamps(row),
    id,
    currency,
    email: masked ? mask(email) : email,
    shippingAddress: masked ? maskAddress(address) : address,
    subtotalAmount: formatAmount(row.subtotalAmount, currency),
    discountAmount: formatAmount(row.discountAmount, currency),
    shippingAmount: formatAmount(row.shippingAmount, currency),
    taxAmount: formatAmount(row.taxAmount, currency),
    totalAmount: formatAmount(row.totalAmount, currency),
    items: row.items.map((item) => presentItem(item, currency)),
    placedAt: row.placedAt.toISOString(),
    links: {
      self: href`/orders/${id}`,
      items: href`/orders/${id}/items`,
      events: href`/orders/${id}/events`,
    },
    actions: hasScope(caller, 'orders:write') ? actionsOf(row) : [],
    ...(events && { events: events.map(presentEvent) }),
  }
}

export function presentItem(row: ItemRow, currency: string): OrderItem {
  return {
    ...row,
    unitPrice: formatAmount(row.unitPrice, currency),
    lineTotal: formatAmount(row.lineTotal, currency),
  }
}

export function presentEvent(row: EventRow): OrderEvent {
  return {
    ...row,
    type: row.type as OrderEvent['type'],
    data: row.data as OrderEvent['data'],
    actor: row.actor as Actor,
    createdAt: row.createdAt.toISOString(),
  }
}
