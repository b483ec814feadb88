import { z } from 'zod'
import { itemQuantities, orderStep } from '../orders/inputs.ts'
import { totalInput } from '../values/money.ts'
import { text } from '../values/text.ts'
import { warehouseCode } from '../warehouses/schemas.ts'
import { aboutReturn } from './schemas.ts'

export const newReturn = orderStep.extend({
  items: itemQuantities.describe('What came back.'),
  restock: z.boolean().meta(aboutReturn.restock),
  warehouse: warehouseCode
    .nullish()
    .describe('Where to restock. By default, where each line was shipped from.'),
  refundAmount: totalInput.nullish().meta(aboutReturn.refundAmount),
  reason: text(500).nullish().meta(aboutReturn.reason),
})

export type NewReturn = z.output<typeof newReturn>
