// From rows to what callers see.
import type {
  Order as OrderRow,
  OrderEvent as EventRow,
  OrderItem as ItemRow,
  Payment as PaymentRow,
  Prisma,
  Return as ReturnRow,
  Shipment as ShipmentRow,
} from '@waybill/db'
import {
  type Amount,
  calculateBalance,
  calculateCancelledAmount,
  formatAmount,
  listActions,
} from '@waybill/domain'
import { type Caller, hasScope } from '../../platform/auth/caller.ts'
import type { Actor } from '../../platform/auth/schemas.ts'
import { mask } from '../../platform/mask.ts'
import { href } from '../../platform/paths.ts'
import { presentTimestamps } from '../../platform/values/time.ts'
import { presentAction } from './actions.ts'
import { maskAddress } from './masking.ts'
import type { Address, Order, OrderEvent, OrderItem } from './schemas/order.ts'
import type { Payment } from './schemas/payment.ts'
import type { OrderReturn } from './schemas/return.ts'
import type { MovedLine, Shipment } from './schemas/shipment.ts'
import { listShipmentActions, type ShippedOrder } from './shipment-actions.ts'

/** By carrier code: the words that its terms ask for wherever its tracking data is shown. */
const ATTRIBUTIONS = new Map([['DHL', 'Delivered by Deutsche Post DHL Group']])

/** Prisma gives amounts as decimals, and SQL queries as text. */
type WithAmounts<Row> = { [Name in keyof Row]: Row[Name] extends Prisma.Decimal ? Amount : Row[Name] }

export interface OrderRecord extends Omit<
  WithAmounts<OrderRow>,
  'arrivalDigest' | 'erasedAt' | 'shippingAddress' | 'searchText' | 'piiSearchText'
> {
  shippingAddress: unknown
  items: WithAmounts<ItemRow>[]
  shipments?: ShipmentRow[]
  returns?: ReturnRow[]
  payments?: PaymentRow[]
  events?: EventRow[]
}

/** Every order in a response passes through here, so no route can skip the masking. */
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
    cancelledAmount: calculateCancelledAmount(row),
    creditAmount: formatAmount(row.creditAmount, currency),
    balanceAmount: calculateBalance(row),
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
    actions: hasScope(caller, 'orders:write') ? listActions(row).map((name) => presentAction(id, name)) : [],
    ...(shipments && {
      shipments: shipments.map((each) => presentShipment({ ...each, order: row }, caller)),
    }),
    ...(returns && { returns: returns.map((each) => presentReturn(each, currency)) }),
    ...(payments && { payments: payments.map(presentPayment) }),
    ...(events && { events: events.map(presentEvent) }),
  }
}

export function presentItem(row: WithAmounts<ItemRow>, currency: string): OrderItem {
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

export function presentPayment(row: PaymentRow): Payment {
  return {
    ...row,
    amount: formatAmount(row.amount, row.currency),
    creditAmount: formatAmount(row.creditAmount, row.currency),
    voidedAt: row.voidedAt?.toISOString() ?? null,
    ...presentTimestamps({ ...row, updatedAt: row.voidedAt ?? row.createdAt }),
  }
}

export function presentShipment(
  { order, ...row }: ShipmentRow & { order: ShippedOrder },
  caller: Caller,
): Shipment {
  const { id, orderId } = row
  const items = row.items as MovedLine[]
  const status = row.voidedAt ? 'VOIDED' : 'SHIPPED'
  return {
    ...row,
    ...presentTimestamps(row),
    status,
    trackingAttribution: getAttribution(row.trackingSource),
    warehouse: findOnlyWarehouse(items),
    items,
    voidedAt: row.voidedAt?.toISOString() ?? null,
    links: {
      self: href`/shipments/${id}`,
      order: href`/orders/${orderId}`,
      tracking: href`/orders/${orderId}/tracking`,
    },
    actions: hasScope(caller, 'orders:write') ? listShipmentActions({ id, status, items }, order) : [],
  }
}

/** `source` is the code of the carrier that tracking data was polled from. */
export function getAttribution(source: string | null): string | null {
  return ATTRIBUTIONS.get(source ?? '') ?? null
}

export function presentReturn(row: ReturnRow, currency: string): OrderReturn {
  const items = row.items as MovedLine[]
  return {
    ...row,
    items,
    warehouse: findOnlyWarehouse(items),
    refundAmount: row.refundAmount && formatAmount(row.refundAmount, currency),
    creditAmount: row.creditAmount && formatAmount(row.creditAmount, currency),
    createdAt: row.createdAt.toISOString(),
  }
}

function findOnlyWarehouse(lines: readonly MovedLine[]): string | null {
  const [only = null, ...others] = new Set(lines.flatMap(({ warehouse }) => warehouse ?? []))
  return others.length === 0 ? only : null
}
