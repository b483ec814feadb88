// What callers send.
import { z } from 'zod'
import { amountInput, currency, totalInput, MUST_NOT_BE_ZERO } from '../../../platform/values/money.ts'
import { channel, country, nonBlankText, oneOrMore, pathId, text } from '../../../platform/values/text.ts'
import { timeInput } from '../../../platform/values/time.ts'
import { expectedVersion } from '../../../platform/values/version.ts'
import { itemName, skuId } from '../../catalog/schemas.ts'
import { orderDocs } from './docs.ts'
import { optionalFieldInputs } from './optional-fields.ts'
import { EMBEDS } from './order.ts'
import { paymentDocs } from './payment.ts'

export const MAX_LINES = 2000

export const orderIdParam = pathId.meta(orderDocs.id)
export const embed = oneOrMore(EMBEDS).optional().describe('Related lists to add to each order.')

/** What every action on an order takes. */
export const orderActionInput = z.strictObject({ id: orderIdParam, version: expectedVersion })

export const cancellation = orderActionInput.extend({
  reason: text(500)
    .nullish()
    .meta({ description: 'Why, for the timeline.', examples: ['The buyer asked.'] }),
})

export const newItem = z.strictObject({
  skuId,
  name: itemName.nullish().meta({ description: "The line's name. By default, the SKU's.", examples: [null] }),
  quantity: z.int().min(1).max(1_000_000).meta(orderDocs.quantity),
  unitPrice: amountInput.meta(orderDocs.unitPrice),
})

export const newAddress = z.strictObject({
  name: nonBlankText(200).meta(orderDocs.name),
  phone: text(50).nullish().meta(orderDocs.phone),
  country: country.meta(orderDocs.country),
  state: text(100).nullish().meta(orderDocs.state),
  city: nonBlankText(100).meta(orderDocs.city),
  address1: nonBlankText(300).meta(orderDocs.address1),
  address2: text(300).nullish().meta(orderDocs.address2),
  zipCode: text(30).nullish().meta(orderDocs.zipCode),
})

export const newOrder = z.strictObject({
  channel,
  externalId: nonBlankText(200).nullish().meta(orderDocs.externalId),
  ...optionalFieldInputs,
  currency: currency
    .nullish()
    .meta({ ...orderDocs.currency, description: 'An ISO 4217 code. USD by default.' }),
  items: z.array(newItem).min(1).max(MAX_LINES).describe('Its lines.'),
  shippingAddress: newAddress.describe('Where to ship.'),
  discountAmount: amountInput.nullish().meta(orderDocs.discountAmount),
  shippingAmount: amountInput.nullish().meta(orderDocs.shippingAmount),
  taxAmount: amountInput.nullish().meta(orderDocs.taxAmount),
  taxIncluded: z.boolean().nullish().meta(orderDocs.taxIncluded),
  totalAmount: totalInput
    .nullish()
    .meta({ description: 'Checked against the parts when given.', examples: ['199.98'] }),
  placedAt: timeInput
    .nullish()
    .meta({ ...orderDocs.placedAt, description: 'When the buyer placed it. Now by default.' }),
  onShortage: z
    .enum(['REJECT', 'HOLD'])
    .optional()
    .describe('Without enough stock: reject (the default), or keep the order `ON_HOLD` until stock arrives.'),
})

export const orderReplacement = newOrder.extend(orderActionInput.shape)

/** JSON Merge Patch (RFC 7396): what is left out stays, null clears, and a list is replaced whole. */
export const orderPatch = newOrder.partial().extend({
  ...orderActionInput.shape,
  shippingAddress: newAddress.partial().optional().describe('The parts of the address to change.'),
  placedAt: timeInput.optional().meta(orderDocs.placedAt),
})

export const manualHold = orderActionInput.extend({
  reason: text(500)
    .nullish()
    .meta({ description: 'Why, for the timeline.', examples: ['Checking the address.'] }),
})

/** Units of one line, to ship or to take back. */
export const itemQuantities = z
  .array(
    z.strictObject({
      itemId: pathId.meta({ description: "The line's ID.", examples: ['itm_01kg9w3r5efk2b7c4d8e6f0h1k'] }),
      quantity: z
        .int()
        .min(1)
        .max(1_000_000)
        .meta({ description: 'How many.', examples: [1] }),
    }),
  )
  .min(1)
  .max(MAX_LINES)

export const newPayment = orderActionInput.extend({
  amount: totalInput
    .refine((value) => /[1-9]/.test(value), MUST_NOT_BE_ZERO)
    .meta({ description: "In the order's currency.", examples: ['199.98'] }),
  reference: text(200).nullish().meta(paymentDocs.reference),
})

export const paymentIdParam = pathId.meta(paymentDocs.id)

export type ItemQuantities = z.output<typeof itemQuantities>
export type NewOrder = z.output<typeof newOrder>
export type NewItem = z.output<typeof newItem>
export type OrderPatch = z.output<typeof orderPatch>
export type OrderActionInput = z.output<typeof orderActionInput>

export type OnShortage = NonNullable<NewOrder['onShortage']>
