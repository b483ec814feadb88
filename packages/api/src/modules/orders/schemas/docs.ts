import { channelDocs } from '../../../platform/values/text.ts'

/** Descriptions and examples that an order's input and output share. */
export const orderDocs = {
  id: { description: "The order's ID.", examples: ['ord_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  channel: channelDocs,
  externalId: {
    description: "The channel's own number. Unique within the channel.",
    examples: ['112-4471-0019'],
  },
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
