// The order as callers see it.
import { HOLD_REASONS, ORDER_ACTIONS, ORDER_STATUSES, PAYMENT_STATUSES } from '@waybill/domain'
import { z } from 'zod'
import { actor } from '../../../platform/auth/schemas.ts'
import { link } from '../../../platform/values/link.ts'
import { amount, signedAmount } from '../../../platform/values/money.ts'
import { time, timestamps } from '../../../platform/values/time.ts'
import { version } from '../../../platform/values/version.ts'
import { orderDocs } from './docs.ts'
import { optionalFieldOutputs } from './optional-fields.ts'
import { payment } from './payment.ts'
import { orderReturn } from './return.ts'
import { shipment } from './shipment.ts'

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
  'payment.voided',
  'order.erased',
] as const

const optionalText = z.string().nullable()

export const address = z
  .object({
    name: optionalText.meta(orderDocs.name),
    phone: optionalText.meta(orderDocs.phone),
    country: optionalText.meta(orderDocs.country),
    state: optionalText.meta(orderDocs.state),
    city: optionalText.meta(orderDocs.city),
    address1: optionalText.meta(orderDocs.address1),
    address2: optionalText.meta(orderDocs.address2),
    zipCode: optionalText.meta(orderDocs.zipCode),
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
    quantity: z.int().meta(orderDocs.quantity),
    shippedQuantity: z.int().meta({ description: 'Of those, shipped.', examples: [0] }),
    returnedQuantity: z.int().meta({ description: 'Of those shipped, returned.', examples: [0] }),
    cancelledQuantity: z
      .int()
      .meta({ description: 'Of those ordered, cancelled before they shipped.', examples: [0] }),
    unitPrice: amount.meta(orderDocs.unitPrice),
    lineTotal: amount.describe("Quantity times price, rounded half up to the currency's minor unit."),
  })
  .meta({ id: 'OrderItem', description: 'A line of an order.' })

export const shortage = z.object({
  skuId: z.string().describe('The SKU.'),
  needed: z.int().describe('Units that the order needs.'),
  available: z.int().describe('Units that are available.'),
})

const timelineLine = z
  .object({
    skuId: optionalText.describe('Its SKU, if it had one.'),
    quantity: z.int().describe('Units ordered.'),
    unitPrice: amount.describe('The price of one unit.'),
    currency: z.string().describe("The order's currency at the time."),
  })
  .meta({ id: 'OrderEventLine', description: 'A line as it was before or after an edit.' })

const lineChange = z
  .object({
    before: timelineLine.nullable().describe('Null for a line that was added.'),
    after: timelineLine.nullable().describe('Null for a line that was removed.'),
  })
  .meta({ id: 'OrderLineChange', description: 'What an edit did to one line.' })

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
        lines: z.array(lineChange).optional().describe('The lines that an edit added, removed or changed.'),
        shipmentId: z.string().optional().describe('The shipment that left or was voided.'),
        returnId: z.string().optional().describe('The return.'),
        paymentId: z.string().optional().describe('The payment or refund that was recorded or voided.'),
        units: z.int().optional().describe('Units shipped, voided or returned.'),
        amount: amount.optional().describe('What was paid, refunded or voided.'),
        creditAmount: amount.optional().describe('What a return took off the amount owed.'),
        taskId: z.string().optional().describe('The import that made the change.'),
      })
      .describe('The details. Only those that apply are there.'),
    actor,
    requestId: optionalText.describe('The request that made the change.'),
    createdAt: time.describe('When.'),
  })
  .meta({ id: 'OrderEvent', description: "An entry of an order's timeline." })

const action = z.object({
  name: z.enum(ORDER_ACTIONS).describe('The action.'),
  method: z.enum(['POST', 'PATCH', 'DELETE']).describe('The HTTP method.'),
  href: z
    .string()
    .describe('The path to send it to.')
    .meta({ examples: [`/api/v1/orders/${orderDocs.id.examples.join()}/confirm`] }),
  schema: link('The JSON Schema of the body to send.', '/order-actions/confirm'),
  procedure: z.string().meta({
    description: "The same action over tRPC. Its input is that body and the order's `id`.",
    examples: ['orders.confirm'],
  }),
})

export const order = z
  .object({
    id: z.string().meta(orderDocs.id),
    number: z.int().meta({ description: "Waybill's own number. It increases, with gaps.", examples: [1001] }),
    status: z.enum(ORDER_STATUSES).meta({ description: 'Its current status.', examples: ['PENDING'] }),
    holdReason: z
      .enum(HOLD_REASONS)
      .nullable()
      .meta({ description: 'Why it is `ON_HOLD`.', examples: [null] }),
    paymentStatus: z.enum(PAYMENT_STATUSES).describe('What the payments on record come to.'),
    channel: z.string().meta(orderDocs.channel),
    externalId: optionalText.meta(orderDocs.externalId),
    ...optionalFieldOutputs,
    currency: z.string().meta(orderDocs.currency),
    subtotalAmount: amount.describe('The sum of the line totals.'),
    discountAmount: amount.meta(orderDocs.discountAmount),
    shippingAmount: amount.meta(orderDocs.shippingAmount),
    taxAmount: amount.meta(orderDocs.taxAmount),
    taxIncluded: z.boolean().meta(orderDocs.taxIncluded),
    totalAmount: amount.describe('Subtotal, less discount, plus shipping, plus tax unless it is included.'),
    paidAmount: amount.meta({
      description: 'The payments on record, except voided ones.',
      examples: ['0.00'],
    }),
    refundedAmount: amount.meta({
      description: 'The refunds on record, except voided ones.',
      examples: ['0.00'],
    }),
    cancelledAmount: amount.meta({
      description:
        'What its cancelled units are worth, with their share of the discount and tax. The whole total once the order is cancelled.',
      examples: ['0.00'],
    }),
    creditAmount: amount.meta({
      description: 'What returns and refunds have taken off the amount owed.',
      examples: ['0.00'],
    }),
    balanceAmount: signedAmount.describe(
      'What is owed (the total, less `cancelledAmount` and `creditAmount`, and at least 0), less what was paid and not refunded. Below zero, the seller owes it back. It is 0 for an order with a refund and no payment on record, which was paid elsewhere.',
    ),
    items: z.array(orderItem).describe('Its lines.'),
    shippingAddress: address.nullable().describe('Null on an imported order that had none.'),
    placedAt: time.meta(orderDocs.placedAt),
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
