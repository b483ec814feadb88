import { z } from 'zod'
import { amount } from '../../../platform/values/money.ts'
import { time } from '../../../platform/values/time.ts'
import { movedLine, shipmentDocs } from './shipment.ts'

export const returnDocs = {
  id: { description: "The return's ID.", examples: ['ret_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  restock: { description: 'Whether the units go back into stock.', examples: [true] },
  refundAmount: { description: 'What the buyer got back for it, recorded as a refund.', examples: ['99.99'] },
  creditAmount: {
    description: 'What the buyer no longer owes for it. No money moves, and it applies before the refund.',
    examples: ['99.99'],
  },
  reason: { description: 'Why it came back.', examples: ['Wrong size'] },
}

export const orderReturn = z
  .object({
    id: z.string().meta(returnDocs.id),
    orderId: z.string().meta(shipmentDocs.orderId),
    items: z.array(movedLine).describe('What came back.'),
    restock: z.boolean().meta(returnDocs.restock),
    warehouse: z
      .string()
      .nullable()
      .meta({ description: 'Where it was restocked, when that is one warehouse.', examples: ['MAIN'] }),
    refundAmount: amount.nullable().meta(returnDocs.refundAmount),
    creditAmount: amount.nullable().meta(returnDocs.creditAmount),
    reason: z.string().nullable().meta(returnDocs.reason),
    createdAt: time.describe('When it was recorded.'),
  })
  .meta({ id: 'Return', description: 'Shipped units that came back.' })

export type OrderReturn = z.infer<typeof orderReturn>
