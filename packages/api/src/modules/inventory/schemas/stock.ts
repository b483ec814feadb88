import { z } from 'zod'
import { actor } from '../../../platform/auth/schemas.ts'
import { MUST_NOT_BE_ZERO } from '../../../platform/values/money.ts'
import { BLANK, nonBlankText, text } from '../../../platform/values/text.ts'
import { time } from '../../../platform/values/time.ts'
import { expectedVersion, version } from '../../../platform/values/version.ts'
import { skuId, skuIdOutput, skuIdParam } from '../../catalog/schemas.ts'
import { warehouseCode, warehouseCodeOutput, warehouseCodeParam } from './warehouses.ts'

export const MAX_ON_HAND = 1_000_000_000
export const MOVEMENT_KINDS = ['COUNT', 'ADJUSTMENT', 'SHIPMENT', 'VOID', 'RETURN', 'TRANSFER'] as const

const locationDocs = { description: 'The bin where it is stored.', examples: ['A-01-3'] }

export const onHandInput = z.int().min(0).max(MAX_ON_HAND)
// Like a SKU, a bin's code has to be usable in a path.
export const binCode = nonBlankText(100).refine((value) => !/^\.\.?$/.test(value), BLANK)

export const stockCount = z.strictObject({
  code: warehouseCodeParam,
  skuId: skuIdParam,
  onHand: onHandInput.describe('The units that were counted.').meta({ examples: [100] }),
  location: binCode
    .nullable()
    .optional()
    .meta({ ...locationDocs, description: 'The bin where it is stored. Unchanged when left out.' }),
  version: expectedVersion,
})

export const newMovement = z.strictObject({
  warehouse: warehouseCode,
  skuId,
  quantity: z
    .int()
    .min(-MAX_ON_HAND)
    .max(MAX_ON_HAND)
    .refine((value) => value !== 0, MUST_NOT_BE_ZERO)
    .meta({ description: 'Positive brings units in, negative takes them out.', examples: [24] }),
  reason: nonBlankText(500).meta({ description: 'Why, for the ledger.', examples: ['Delivery 4471'] }),
})

const quantities = {
  onHand: z
    .int()
    .describe('Units on the shelves.')
    .meta({ examples: [100] }),
  reserved: z
    .int()
    .describe('Of those, set aside for orders.')
    .meta({ examples: [2] }),
  available: z
    .int()
    .describe('`onHand` less `reserved`.')
    .meta({ examples: [98] }),
}

export const stock = z
  .object({
    skuId: skuIdOutput,
    name: z
      .string()
      .describe("The SKU's name.")
      .meta({ examples: ['Enamel mug, blue'] }),
    tracked: z.boolean().describe('False when orders for it reserve nothing.'),
    lowStockLevel: z
      .int()
      .nullable()
      .meta({ description: 'At or below this many available units, it is low.', examples: [10] }),
    low: z.boolean().meta({ description: 'Whether it is low now.', examples: [false] }),
    ...quantities,
    warehouses: z
      .array(
        z.object({
          code: warehouseCodeOutput,
          ...quantities,
          location: z.string().nullable().meta(locationDocs),
        }),
      )
      .describe('The same for each warehouse that has stocked it.'),
    updatedAt: time.describe('When any of these figures last changed.'),
  })
  .meta({ id: 'Stock', description: "A SKU's stock over all warehouses." })

export const stockLevel = z
  .object({
    skuId: skuIdOutput,
    warehouse: warehouseCodeOutput,
    ...quantities,
    location: z.string().nullable().meta(locationDocs),
    version,
    updatedAt: time.describe('When it last changed.'),
  })
  .meta({ id: 'StockLevel', description: "A SKU's stock in one warehouse." })

export const movement = z
  .object({
    id: z
      .string()
      .describe("The movement's ID.")
      .meta({ examples: ['mov_01kg9w3r5efk2b7c4d8e6f0h1j'] }),
    warehouse: warehouseCodeOutput,
    skuId: skuIdOutput,
    kind: z.enum(MOVEMENT_KINDS).describe('What caused it.'),
    quantity: z
      .int()
      .describe('The change in `onHand`.')
      .meta({ examples: [24] }),
    onHandAfter: z
      .int()
      .describe('`onHand` in that warehouse afterwards.')
      .meta({ examples: [124] }),
    reason: z
      .string()
      .nullable()
      .describe('Why.')
      .meta({ examples: ['Delivery 4471'] }),
    orderId: z
      .string()
      .nullable()
      .describe('The order that it belongs to.')
      .meta({ examples: [null] }),
    actor,
    requestId: z.string().nullable().describe('The request that made it.'),
    createdAt: time.describe('When.'),
  })
  .meta({ id: 'StockMovement', description: 'An entry of the ledger. Entries are never changed.' })

export const newTransfer = z.strictObject({
  skuId,
  from: warehouseCode.describe('The warehouse that the units leave.'),
  to: warehouseCode.meta({ description: 'The warehouse that they enter.', examples: ['EAST'] }),
  quantity: z
    .int()
    .min(1)
    .max(MAX_ON_HAND)
    .meta({ description: 'How many.', examples: [24] }),
  reason: text(500)
    .nullish()
    .meta({ description: 'Why, for the ledger.', examples: ['Rebalancing'] }),
})

export const transfer = z
  .object({
    id: z
      .string()
      .describe("The transfer's ID.")
      .meta({ examples: ['trf_01kg9w3r5efk2b7c4d8e6f0h1j'] }),
    skuId: skuIdOutput,
    from: warehouseCodeOutput.describe('The warehouse that the units left.'),
    to: warehouseCodeOutput.meta({ description: 'The warehouse that they entered.', examples: ['EAST'] }),
    quantity: z.int().meta({ description: 'How many.', examples: [24] }),
    reason: z
      .string()
      .nullable()
      .meta({ description: 'Why.', examples: ['Rebalancing'] }),
    createdAt: time.describe('When.'),
  })
  .meta({ id: 'StockTransfer', description: 'Units moved between two warehouses.' })

export type Transfer = z.infer<typeof transfer>
export type Stock = z.infer<typeof stock>
export type StockLevel = z.infer<typeof stockLevel>
export type Movement = z.infer<typeof movement>
