import { z } from 'zod'
import { order, orderItem } from '../../orders/schemas/index.ts'

const previewOrder = order
  .pick({
    channel: true,
    externalId: true,
    status: true,
    holdReason: true,
    placedAt: true,
    customerId: true,
    email: true,
    shippingAddress: true,
    currency: true,
    subtotalAmount: true,
    discountAmount: true,
    shippingAmount: true,
    taxAmount: true,
    taxIncluded: true,
    totalAmount: true,
  })
  .extend({
    items: z
      .array(orderItem.pick({ skuId: true, name: true, quantity: true, unitPrice: true, lineTotal: true }))
      .describe('Its first 5 lines.'),
    itemCount: z.int().meta({ description: 'How many lines it has.', examples: [1] }),
  })

const previewCount = z.object({
  skuId: z.string().meta({ description: 'The SKU.', examples: ['SKU001'] }),
  warehouse: z.string().meta({ description: 'Where it was counted.', examples: ['MAIN'] }),
  before: z.int().meta({ description: 'On hand now.', examples: [4] }),
  onHand: z.int().meta({ description: 'On hand after the import.', examples: [12] }),
})

const column = z.object({
  header: z.string().meta({ description: 'Its header.', examples: ['Qty'] }),
  field: z
    .string()
    .nullable()
    .meta({ description: 'What it is read as; null when it is not read.', examples: ['quantity'] }),
  samples: z.array(z.string()).meta({ description: 'Its first few values.', examples: [['2', '1']] }),
})

const sample = z.object({
  text: z.string().meta({ description: 'A value from the file.', examples: ['03/04/2026'] }),
  choice: z
    .string()
    .nullable()
    .meta({
      description: "The option's value that gives this text, for `encoding` and `sheet`.",
      examples: [null],
    }),
})

export const importPreview = z
  .object({
    columns: z.array(column).describe("The file's columns. Empty when no header was found."),
    samples: z.array(sample).describe('When the file is unclear: values that help to set `error.option`.'),
    orders: z.array(previewOrder).describe('The first 5 new orders, as they would be stored.'),
    counts: z.array(previewCount).describe('The first 5 stock counts.'),
    oldOrders: z.int().meta({
      description: 'New open orders that were placed over 30 days ago: see `asHistory`.',
      examples: [0],
    }),
  })
  .meta({
    id: 'ImportPreview',
    description:
      "What a dry run saw. Without `pii:read`, an order file's samples and personal data are masked.",
  })

export type ImportPreview = z.infer<typeof importPreview>
