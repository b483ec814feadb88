// What callers send.
import { z } from 'zod'
import { itemName, skuId } from '../catalog/schemas.ts'
import { amountInput, currency, totalInput } from '../values/money.ts'
import { code, country, email, filledText, oneOrMore, reference, text } from '../values/text.ts'
import { timeInput } from '../values/time.ts'
import { expectedVersion } from '../values/version.ts'
import { about, EMBEDS } from './schemas.ts'

export const MOST_LINES = 2000

export const orderReference = reference.meta(about.id)
export const channel = code.toUpperCase().meta(about.channel)
export const embed = oneOrMore(EMBEDS).optional().describe('Related lists to add to each order.')

/** What every step on an order takes. */
export const orderStep = z.strictObject({ id: orderReference, version: expectedVersion })

export const cancellation = orderStep.extend({
  reason: text(500)
    .nullish()
    .meta({ description: 'Why, for the timeline.', examples: ['The buyer asked.'] }),
})

export const newItem = z.strictObject({
  skuId,
  name: itemName.nullish().meta({ description: "The line's name. By default, the SKU's.", examples: [null] }),
  quantity: z.int().min(1).max(1_000_000).meta(about.quantity),
  unitPrice: amountInput.meta(about.unitPrice),
})

export const newAddress = z.strictObject({
  name: filledText(200).meta(about.name),
  phone: text(50).nullish().meta(about.phone),
  country: country.meta(about.country),
  state: text(100).nullish().meta(about.state),
  city: filledText(100).meta(about.city),
  address1: filledText(300).meta(about.address1),
  address2: text(300).nullish().meta(about.address2),
  zipCode: text(30).nullish().meta(about.zipCode),
})

export const newOrder = z.strictObject({
  channel,
  externalId: filledText(200).nullish().meta(about.externalId),
  customerId: filledText(200).nullish().meta(about.customerId),
  email: email.nullish().meta(about.email),
  currency: currency.nullish().meta({ ...about.currency, description: 'An ISO 4217 code. USD by default.' }),
  items: z.array(newItem).min(1).max(MOST_LINES).describe('Its lines.'),
  shippingAddress: newAddress.describe('Where to ship.'),
  discountAmount: amountInput.nullish().meta(about.discountAmount),
  shippingAmount: amountInput.nullish().meta(about.shippingAmount),
  taxAmount: amountInput.nullish().meta(about.taxAmount),
  taxIncluded: z.boolean().nullish().meta(about.taxIncluded),
  totalAmount: totalInput
    .nullish()
    .meta({ description: 'Checked against the parts when given.', examples: ['199.98'] }),
  note: text(5000).nullish().meta(about.note),
  placedAt: timeInput
    .nullish()
    .meta({ ...about.placedAt, description: 'When the buyer placed it. Now by default.' }),
  onShortage: z
    .enum(['REJECT', 'HOLD'])
    .optional()
    .describe('Without enough stock: refuse (the default), or keep the order `ON_HOLD` until stock arrives.'),
})

export const orderReplacement = newOrder.extend(orderStep.shape)

/** JSON Merge Patch (RFC 7396): what is left out stays, null clears, and a list is replaced whole. */
export const orderPatch = newOrder.partial().extend({
  ...orderStep.shape,
  shippingAddress: newAddress.partial().optional().describe('The parts of the address to change.'),
  placedAt: timeInput.optional().meta(about.placedAt),
})

export const manualHold = orderStep.extend({
  reason: text(500)
    .nullish()
    .meta({ description: 'Why, for the timeline.', examples: ['Checking the address.'] }),
})

/** Units of one line, to ship or to take back. */
export const itemQuantities = z
  .array(
    z.strictObject({
      itemId: reference.meta({ description: "The line's ID.", examples: ['itm_01kg9w3r5efk2b7c4d8e6f0h1k'] }),
      quantity: z
        .int()
        .min(1)
        .max(1_000_000)
        .meta({ description: 'How many.', examples: [1] }),
    }),
  )
  .min(1)
  .max(MOST_LINES)

export type ItemQuantities = z.output<typeof itemQuantities>
export type NewOrder = z.output<typeof newOrder>
export type NewItem = z.output<typeof newItem>
export type OrderPatch = z.output<typeof orderPatch>
export type OrderStep = z.output<typeof orderStep>
