import type {
  Order as OrderRow,
  OrderEvent as EventRow,
  OrderItem as ItemRow,
  Payment,
  Prisma,
  Return,
  Shipment,
} from '@waybill/db'
import { type Caller, hasScope, seesChannel } from '../callers/caller.ts'
import type { Actor } from '../callers/schemas.ts'
import type { Reach, ReadContext } from '../context.ts'
import { refusal } from '../errors/refusal.ts'
import { href } from '../paths.ts'
import { presentPayment } from '../payments/present.ts'
import { presentReturn } from '../returns/present.ts'
import { presentShipment } from '../shipments/present.ts'
import { formatAmount } from '../values/money.ts'
import { presentTimestamps } from '../values/time.ts'
import { mask, maskAddress } from './masking.ts'
import type { Address, EMBEDS, Order, OrderEvent, OrderItem } from './schemas.ts'
import { actionsOf } from './transitions.ts'

export type Embed = readonly (typeof EMBEDS)[number][] | undefined

export const withItems = { items: { orderBy: { position: 'asc' } } } as const

export function including(
  embed: Embed,
): typeof withItems & Pick<Prisma.OrderInclude, (typeof EMBEDS)[number]> {
  const newestFirst = { orderBy: [{ createdAt: 'desc' }, { id: 'desc' }] }
  return { ...withItems, ...Object.fromEntries((embed ?? []).map((list) => [list, newestFirst])) }
}

/** Refuses an order that is not there, or not any more. To a caller who is bound to another channel, it never was. */
export function found<Row extends { channel: string; erasedAt: Date | null }>(
  row: Row | null | undefined,
  id: string,
  seeker: Pick<Reach, 'channel'>,
): Row {
  if (!row || !seesChannel(seeker, row.channel)) throw refusal('ORDER_NOT_FOUND', id)
  if (row.erasedAt) throw refusal('ORDER_ERASED', id)
  return row
}

export async function requireOrder(ctx: Reach, id: string): Promise<OrderRow> {
  return found(await ctx.tx.order.findUnique({ where: { id } }), id, ctx)
}

export async function readOrder({ tx, caller }: ReadContext, id: string, embed?: Embed): Promise<Order> {
  const row = await tx.order.findUnique({ where: { id }, include: including(embed) })
  return presentOrder(found(row, id, caller), caller)
}

/** A row, whose amounts may be text. */
type Plain<Row> = {
  [Name in keyof Row]: Row[Name] extends Prisma.Decimal ? Prisma.Decimal | string : Row[Name]
}

export type ItemRecord = Plain<ItemRow>

export interface OrderRecord extends Omit<Plain<OrderRow>, 'arrivalDigest' | 'erasedAt'> {
  items: ItemRecord[]
  shipments?: Shipment[]
  returns?: Return[]
  payments?: Payment[]
  events?: EventRow[]
}

/** Every order leaves through here, so no route can skip the masking. */
export function presentOrder(row: OrderRecord, caller: Caller): Order {
  const { id, currency, email, shipments, returns, payments, events, ...rest } = row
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
    paidAmount: formatAmount(row.paidAmount, currency),
    refundedAmount: formatAmount(row.refundedAmount, currency),
    items: row.items.map((item) => presentItem(item, currency)),
    placedAt: row.placedAt.toISOString(),
    links: {
      self: href`/orders/${id}`,
      items: href`/orders/${id}/items`,
      events: href`/orders/${id}/events`,
      shipments: href`/orders/${id}/shipments`,
      tracking: href`/orders/${id}/tracking`,
      returns: href`/orders/${id}/returns`,
      payments: href`/orders/${id}/payments`,
    },
    actions: hasScope(caller, 'orders:write') ? actionsOf(row) : [],
    ...(shipments && { shipments: shipments.map(presentShipment) }),
    ...(returns && { returns: returns.map((each) => presentReturn(each, currency)) }),
    ...(payments && { payments: payments.map((each) => presentPayment(each, currency)) }),
    ...(events && { events: events.map(presentEvent) }),
  }
}

export function presentItem(row: ItemRecord, currency: string): OrderItem {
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
