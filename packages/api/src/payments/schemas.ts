import { z } from 'zod'
import { amount } from '../values/money.ts'
import { time } from '../values/time.ts'

export const aboutPayment = {
  id: { description: "The record's ID.", examples: ['pay_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  reference: { description: "The payment provider's own ID for it.", examples: ['ch_4471'] },
}

export const payment = z
  .object({
    id: z.string().meta(aboutPayment.id),
    orderId: z
      .string()
      .meta({ description: "The order's ID.", examples: ['ord_01kg9w3r5efk2b7c4d8e6f0h1j'] }),
    kind: z.enum(['PAYMENT', 'REFUND']).describe('Taken from the buyer, or given back.'),
    amount: amount.describe('Always positive.'),
    currency: z.string().meta({ description: "The order's currency.", examples: ['USD'] }),
    reference: z.string().nullable().meta(aboutPayment.reference),
    createdAt: time.describe('When it was recorded.'),
  })
  .meta({ id: 'Payment', description: 'A record of money that moved elsewhere. Waybill moves none.' })

export type Payment = z.infer<typeof payment>
