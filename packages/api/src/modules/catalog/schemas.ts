import { msg } from '@waybill/i18n'
import { z } from 'zod'
import { customMessage } from '../../platform/values/custom-message.ts'
import { link } from '../../platform/values/link.ts'
import { amount, amountInput, currency } from '../../platform/values/money.ts'
import { nonBlankText, pathId, text } from '../../platform/values/text.ts'
import { timestamps } from '../../platform/values/time.ts'
import { version } from '../../platform/values/version.ts'

const INVALID_SKU_ID = customMessage(
  msg(
    'A SKU cannot be "." or "..", start or end with a space, or hold a control character.',
    'SKU 不能是“.”或“..”，不能以空格开头或结尾，也不能包含控制字符。',
  ),
)

const REPEATED_SKU = customMessage(msg('This SKU is listed twice.', '此 SKU 重复出现。'))

const skuIdDocs = { description: 'The SKU. It is text, compared exactly.', examples: ['SKU001'] }
const productIdDocs = { description: "The product's ID.", examples: ['prd_01kg9w3r5efk2b7c4d8e6f0h1j'] }

// "." and ".." could never be reached in a path.
export const skuId = text(100)
  .min(1)
  .refine((value) => !/^\s|\s$|\p{Cc}|^\.\.?$/u.test(value.replaceAll('\0', '')), INVALID_SKU_ID)
  .meta(skuIdDocs)

export const skuIdParam = pathId.meta(skuIdDocs)
export const productIdParam = pathId.meta(productIdDocs)
export const skuIdOutput = z.string().meta(skuIdDocs)

export const itemName = nonBlankText(500)

const skuFields = {
  name: itemName.describe("Its name. By default, the product's.").meta({ examples: ['Enamel mug, blue'] }),
  price: amountInput
    .nullable()
    .describe('The list price, offered when staff enter an order.')
    .meta({ examples: ['99.99'] }),
  currency: currency
    .nullable()
    .describe('The currency of the price. USD by default.')
    .meta({ examples: ['USD'] }),
  barcode: nonBlankText(100)
    .nullable()
    .meta({
      description: 'What a scanner reads, if that is not the SKU itself.',
      examples: ['2000000000015'],
    }),
  lowStockLevel: z
    .int()
    .min(0)
    .max(1_000_000_000)
    .nullable()
    .meta({ description: 'At or below this many available units, it counts as low.', examples: [10] }),
  tracked: z
    .boolean()
    .describe('False for postage, a gift card or a service: it reserves nothing and is never short.'),
}

export const skuChanges = z.strictObject(skuFields).partial()
export const newSku = z.strictObject({ skuId, ...skuChanges.shape })

const productFields = {
  name: itemName.describe('Its name.').meta({ examples: ['Enamel mug'] }),
  description: text(5000)
    .nullable()
    .describe('Free text.')
    .meta({ examples: ['Holds 350 ml.'] }),
  active: z.boolean().describe('False makes it inactive: new orders for it are rejected.'),
}

export const productChanges = z.strictObject(productFields).partial()

export const newProduct = productChanges.extend({
  name: productFields.name,
  skus: z
    .array(newSku)
    .max(2000)
    .superRefine((skus, ctx) => {
      const seen = new Set<string>()
      skus.forEach((each, index) => {
        if (seen.has(each.skuId)) {
          ctx.addIssue({ code: 'custom', path: [index, 'skuId'], message: REPEATED_SKU.error })
        }
        seen.add(each.skuId)
      })
    })
    .default([])
    .describe('Its variants, each with stock of its own.'),
})

export const sku = z
  .object({
    skuId: skuIdOutput,
    productId: z.string().meta(productIdDocs),
    name: z
      .string()
      .describe('Its name.')
      .meta({ examples: ['Enamel mug, blue'] }),
    price: amount.nullable().describe('The list price.'),
    currency: z
      .string()
      .nullable()
      .describe('The currency of the price.')
      .meta({ examples: ['USD'] }),
    barcode: z
      .string()
      .nullable()
      .meta(skuFields.barcode.meta() ?? {}),
    lowStockLevel: skuFields.lowStockLevel,
    tracked: skuFields.tracked,
    version,
    ...timestamps,
    links: z
      .object({ self: link('This SKU.', '/skus/SKU001'), stock: link('Its stock.', '/skus/SKU001/stock') })
      .describe('Paths to follow.'),
  })
  .meta({ id: 'Sku', description: 'One thing that can be ordered and stocked.' })

export const product = z
  .object({
    id: z.string().meta(productIdDocs),
    name: z
      .string()
      .describe('Its name.')
      .meta({ examples: ['Enamel mug'] }),
    description: z
      .string()
      .nullable()
      .describe('Free text.')
      .meta({ examples: ['Holds 350 ml.'] }),
    active: productFields.active,
    skus: z.array(sku).describe('Its variants.'),
    version,
    ...timestamps,
    links: z
      .object({
        self: link('This product.', '/products/prd_…'),
        skus: link('Its SKUs.', '/products/prd_…/skus'),
      })
      .describe('Paths to follow.'),
  })
  .meta({ id: 'Product', description: 'A group of SKUs under one name.' })

export type Sku = z.infer<typeof sku>
export type Product = z.infer<typeof product>
export type NewSku = z.output<typeof newSku>
export type NewProduct = z.output<typeof newProduct>
