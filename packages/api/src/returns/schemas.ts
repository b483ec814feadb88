import { z } from 'zod'
import { aboutShipment, movedLine } from '../shipments/schemas.ts'
import { amount } from '../values/money.ts'
import { time } from '../values/time.ts'

export const aboutReturn = {
  id: { description: "The return's ID.", examples: ['ret_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  restock: { description: 'Whether the units go back into stock.', examples: [true] },
  refundAmount: { description: 'What the buyer got back for it, recorded as a refund.', examples: ['99.99'] },
  reason: { description: 'Why it came back.', examples: ['Wrong size'] },
}

export const orderReturn = z
  .object({
    id: z.string().meta(aboutReturn.id),
    orderId: z.string().meta(aboutShipment.orderId),
    items: z.array(movedLine).describe('What came back.'),
    restock: z.boolean().meta(aboutReturn.restock),
    warehouse: z
      .string()
      .nullable()
      .meta({ description: 'Where it was restocked, when that is one warehouse.', examples: ['MAIN'] }),
    refundAmount: amount.nullable().meta(aboutReturn.refundAmount),
    reason: z.string().nullable().meta(aboutReturn.reason),
    createdAt: time.describe('When it was recorded.'),
  })
  .meta({ id: 'Return', description: 'Shipped units that came back.' })

export type OrderReturn = z.infer<typeof orderReturn>
