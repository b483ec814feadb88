// The order as callers see it.
import { z } from 'zod'
import { actor } from '../callers/schemas.ts'
import { payment } from '../payments/schemas.ts'
import { orderReturn } from '../returns/schemas.ts'
import { shipment } from '../shipments/schemas.ts'
import { link } from '../values/link.ts'
import { amount } from '../values/money.ts'
import { time, timestamps } from '../values/time.ts'
import { version } from '../values/version.ts'

export const ORDER_STATUSES = [
  'ON_HOLD',
  'PENDING',
  'CONFIRMED',
  'PARTIALLY_SHIPPED',
  'SHIPPED',
  'COMPLETED',
  'CANCELLED',
] as const
export const HOLD_REASONS = ['STOCK_SHORTAGE', 'SKU_MISSING', 'MANUAL'] as const
export const PAYMENT_STATUSES = [
  'UNPAID',
  'PARTIALLY_PAID',
  'PAID',
  'PARTIALLY_REFUNDED',
  'REFUNDED',
] as const
export const ORDER_ACTIONS = [
  'confirm',
  'ship',
  'complete',
  'hold',
  'release',
  'update',
  'pay',
  'refund',
  'return',
  'cancel',
  'erase',
] as const
export const EMBEDS = ['shipments', 'returns', 'payments', 'events'] as const
export const EVENT_TYPES = [
  'order.created',
  'order.updated',
  'order.confirmed',
  'order.held',
  'order.released',
  'order.shipped',
  'order.cancelled',
  'order.completed',
  'order.returned',
  'order.paid',
  'order.refunded',
  'shipment.voided',
  'order.erased',
] as const

/** Descriptions and examples that an order's input and output share. */
export const about = {
  id: { description: "The order's ID.", examples: ['ord_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  channel: { description: 'Where it was sold. Kept in upper case.', examples: ['AMAZON'] },
  externalId: {
    description: "The channel's own number. Unique within the channel.",
    examples: ['112-4471-0019'],
  },
  customerId: { description: "The seller's own ID for the buyer.", examples: ['CUST001'] },
  email: { description: "The buyer's email address.", examples: ['buyer@example.com'] },
  note: { description: 'Free text.', examples: ['Leave at the door.'] },
  currency: { description: 'The ISO 4217 currency of all its amounts.', examples: ['USD'] },
  discountAmount: { description: 'Taken off the subtotal.', examples: ['0.00'] },
  shippingAmount: { description: 'Charged for shipping.', examples: ['0.00'] },
  taxAmount: { description: 'The tax.', examples: ['0.00'] },
  taxIncluded: {
    description: 'True when the tax is inside the prices, and so is not added.',
    examples: [false],
  },
  placedAt: { description: 'When the buyer placed it.', examples: ['2026-01-31T09:30:00.000Z'] },
  quantity: { description: 'Units ordered.', examples: [2] },
  unitPrice: { description: 'The price of one unit, with up to 4 decimals.', examples: ['99.99'] },
  name: { description: 'The recipient.', examples: ['Sample Buyer'] },
  phone: { description: "The recipient's phone number.", examples: ['+1-555-010-0100'] },
  country: { description: 'An ISO 3166 code.', examples: ['US'] },
  state: { description: 'The state, province or county.', examples: ['CA'] },
  city: { description: 'The city.', examples: ['Los Angeles'] },
  address1: { description: 'The street and number.', examples: ['1 Sample St'] },
  address2: { description: 'A second street line.', examples: [null] },
  zipCode: { description: 'The postal code.', examples: ['90001'] },
}

const optionalText = z.string().nullable()

export const address = z
  .object({
    name: optionalText.meta(about.name),
    phone: optionalText.meta(about.phone),
    country: optionalText.meta(about.country),
    state: optionalText.meta(about.state),
    city: optionalText.meta(about.city),
    address1: optionalText.meta(about.address1),
    address2: optionalText.meta(about.address2),
    zipCode: optionalText.meta(about.zipCode),
  })
  .meta({
    id: 'Address',
    description:
      'Where to ship. An imported one may be partial. Name, phone and street are masked without `pii:read`.',
  })

export const orderItem = z
  .object({
    id: z
      .string()
      .describe("The line's ID.")
      .meta({ examples: ['itm_01kg9w3r5efk2b7c4d8e6f0h1k'] }),
    skuId: optionalText.meta({
      description: 'The SKU, or null on an imported line that had none.',
      examples: ['SKU001'],
    }),
    name: z.string().meta({ description: 'Its name when it was ordered.', examples: ['Enamel mug, blue'] }),
    quantity: z.int().meta(about.quantity),
    shippedQuantity: z.int().meta({ description: 'Of those, shipped.', examples: [0] }),
    returnedQuantity: z.int().meta({ description: 'Of those shipped, returned.', examples: [0] }),
    cancelledQuantity: z
      .int()
      .meta({ description: 'Of those ordered, cancelled before they shipped.', examples: [0] }),
    unitPrice: amount.meta(about.unitPrice),
    lineTotal: amount.describe("Quantity times price, rounded half up to the currency's minor unit."),
  })
  .meta({ id: 'OrderItem', description: 'A line of an order.' })

export const shortage = z.object({
  skuId: z.string().describe('The SKU.'),
  needed: z.int().describe('Units that the order needs.'),
  available: z.int().describe('Units that are available.'),
})

export const orderEvent = z
  .object({
    id: z
      .string()
      .describe("The event's ID.")
      .meta({ examples: ['evt_01kg9w3r5efk2b7c4d8e6f0h1m'] }),
    type: z.enum(EVENT_TYPES).describe('What happened.'),
    data: z
      .object({
        from: z
          .enum(ORDER_STATUSES)
          .nullable()
          .describe('The status before; null for a new order.')
          .meta({ examples: [null] }),
        to: z
          .enum(ORDER_STATUSES)
          .describe('The status after.')
          .meta({ examples: ['PENDING'] }),
        holdReason: z.enum(HOLD_REASONS).optional().describe('Why it was held.'),
        shortages: z.array(shortage).optional().describe('What was short: the first 20 SKUs.'),
        reason: z.string().optional().describe('The reason that the caller gave.'),
        fields: z.array(z.string()).optional().describe('The fields that an edit changed.'),
        shipmentId: z.string().optional().describe('The shipment that left or was voided.'),
        returnId: z.string().optional().describe('The return.'),
        units: z.int().optional().describe('Units shipped, voided or returned.'),
        amount: amount.optional().describe('What was paid or refunded.'),
        taskId: z.string().optional().describe('The import that made the change.'),
      })
      .describe('The particulars. Only those that apply are there.'),
    actor,
    requestId: optionalText.describe('The request that made the change.'),
    createdAt: time.describe('When.'),
  })
  .meta({ id: 'OrderEvent', description: "An entry of an order's timeline." })

const action = z.object({
  name: z.enum(ORDER_ACTIONS).describe('The step.'),
  method: z.enum(['POST', 'PATCH', 'DELETE']).describe('The HTTP method.'),
  href: z
    .string()
    .describe('The path to send it to.')
    .meta({ examples: [`/api/v1/orders/${about.id.examples.join()}/confirm`] }),
  schema: link('The JSON Schema of the body to send.', '/order-actions/confirm'),
  procedure: z.string().meta({
    description: "The same step over tRPC. Its input is that body and the order's `id`.",
    examples: ['orders.confirm'],
  }),
})

export const order = z
  .object({
    id: z.string().meta(about.id),
    number: z.int().meta({ description: "Waybill's own number. It rises, with gaps.", examples: [1001] }),
    status: z.enum(ORDER_STATUSES).meta({ description: 'Where it stands.', examples: ['PENDING'] }),
    holdReason: z
      .enum(HOLD_REASONS)
      .nullable()
      .meta({ description: 'Why it is `ON_HOLD`.', examples: [null] }),
    paymentStatus: z.enum(PAYMENT_STATUSES).describe('What the payments on record come to.'),
    channel: z.string().meta(about.channel),
    externalId: optionalText.meta(about.externalId),
    customerId: optionalText.meta(about.customerId),
    email: optionalText.meta(about.email),
    currency: z.string().meta(about.currency),
    subtotalAmount: amount.describe('The sum of the line totals.'),
    discountAmount: amount.meta(about.discountAmount),
    shippingAmount: amount.meta(about.shippingAmount),
    taxAmount: amount.meta(about.taxAmount),
    taxIncluded: z.boolean().meta(about.taxIncluded),
    totalAmount: amount.describe('Subtotal, less discount, plus shipping, plus tax unless it is included.'),
    paidAmount: amount.meta({ description: 'The payments on record.', examples: ['0.00'] }),
    refundedAmount: amount.meta({ description: 'The refunds on record.', examples: ['0.00'] }),
    items: z.array(orderItem).describe('Its lines.'),
    shippingAddress: address.nullable().describe('Null on an imported order that had none.'),
    note: optionalText.meta(about.note),
    placedAt: time.meta(about.placedAt),
    version,
    ...timestamps,
    links: z
      .object({
        self: link('This order.', '/orders/ord_…'),
        items: link('Its lines.', '/orders/ord_…/items'),
        events: link('Its timeline.', '/orders/ord_…/events'),
        shipments: link('Its shipments.', '/orders/ord_…/shipments'),
        tracking: link('Where its shipments are.', '/orders/ord_…/tracking'),
        returns: link('Its returns.', '/orders/ord_…/returns'),
        payments: link('Its payments and refunds.', '/orders/ord_…/payments'),
      })
      .describe('Paths to follow.'),
    actions: z.array(action).describe('What this caller may do to it now.'),
    shipments: z.array(shipment).optional().describe('With `embed=shipments`: its shipments, newest first.'),
    returns: z.array(orderReturn).optional().describe('With `embed=returns`: its returns, newest first.'),
    payments: z
      .array(payment)
      .optional()
      .describe('With `embed=payments`: its payments and refunds, newest first.'),
    events: z.array(orderEvent).optional().describe('With `embed=events`: its timeline, newest first.'),
  })
  .meta({ id: 'Order', description: 'A sale on one channel.' })

export type Order = z.infer<typeof order>
export type OrderItem = z.infer<typeof orderItem>
export type OrderEvent = z.infer<typeof orderEvent>
export type Address = z.infer<typeof address>
export type OrderStatus = Order['status']
export type HoldReason = (typeof HOLD_REASONS)[number]
export type OrderAction = (typeof ORDER_ACTIONS)[number]
