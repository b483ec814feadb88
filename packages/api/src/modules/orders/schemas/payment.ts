import { z } from 'zod'
import { amount } from '../../../platform/values/money.ts'
import { time } from '../../../platform/values/time.ts'

export const paymentDocs = {
  id: { description: "The record's ID.", examples: ['pay_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  reference: { description: "The payment provider's own ID for it.", examples: ['ch_4471'] },
}

export const payment = z
  .object({
    id: z.string().meta(paymentDocs.id),
    orderId: z
      .string()
      .meta({ description: "The order's ID.", examples: ['ord_01kg9w3r5efk2b7c4d8e6f0h1j'] }),
    kind: z.enum(['PAYMENT', 'REFUND']).describe('Taken from the buyer, or given back.'),
    amount: amount.describe('Always positive.'),
    currency: z.string().meta({ description: "The order's currency at the time.", examples: ['USD'] }),
    creditAmount: amount.meta({
      description: 'The part of a refund that gave back no overpayment, and so lowered the amount owed.',
      examples: ['0.00'],
    }),
    reference: z.string().nullable().meta(paymentDocs.reference),
    voidedAt: time
      .nullable()
      .meta({ description: 'When it was voided. It then counts for nothing.', examples: [null] }),
    createdAt: time.describe('When it was recorded.'),
    updatedAt: time.describe('When it was recorded or voided.'),
  })
  .meta({ id: 'Payment', description: 'A record of money that moved elsewhere. Waybill moves none.' })

export type Payment = z.infer<typeof payment>
