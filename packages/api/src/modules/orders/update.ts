import { mutationProcedure } from '../../platform/procedure.ts'
import { versioned } from '../../platform/values/version.ts'
import { editOrder } from './edit.ts'
import { readOrder } from './read.ts'
import { orderPatch, orderReplacement } from './schemas/inputs.ts'
import { CLEARED_OPTIONAL_FIELDS } from './schemas/optional-fields.ts'
import { order } from './schemas/order.ts'

const route = {
  path: '/orders/{id}',
  ...versioned,
  errors: [
    'ORDER_NOT_FOUND',
    'ORDER_STATUS_INVALID',
    'ORDER_AMOUNT_MISMATCH',
    'ORDER_ALREADY_EXISTS',
    'STOCK_NOT_ENOUGH',
    'SKU_NOT_FOUND',
    'PRODUCT_INACTIVE',
    'PAYMENT_CURRENCY_FIXED',
    'REFUND_TOO_LARGE',
    'ORDER_ITEM_CANCELLED',
  ],
} as const

export const update = mutationProcedure('orders:write')
  .meta({
    openapi: {
      method: 'PATCH',
      ...route,
      tags: ['Orders'],
      summary: 'Change part of an order',
      description:
        'A JSON Merge Patch, until something ships: what is left out stays, `null` clears, and `items` replaces all lines. Reservations move with the lines.',
    },
  })
  .input(orderPatch)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await editOrder(ctx.uow, input)
    return readOrder(ctx, input.id)
  })

/** What a replacement leaves out is cleared. */
const CLEARED = {
  ...CLEARED_OPTIONAL_FIELDS,
  currency: null,
  discountAmount: null,
  shippingAmount: null,
  taxAmount: null,
  taxIncluded: null,
}
const CLEARED_IN_ADDRESS = { phone: null, state: null, address2: null, zipCode: null }

export const replace = mutationProcedure('orders:write')
  .meta({
    openapi: {
      method: 'PUT',
      ...route,
      tags: ['Orders'],
      summary: 'Replace an order',
      description:
        'Takes the body of a new order, until something ships. What is left out is cleared, except `externalId` and `placedAt`, which say which sale this is.',
    },
  })
  .input(orderReplacement)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await editOrder(ctx.uow, {
      ...CLEARED,
      ...input,
      placedAt: input.placedAt ?? undefined,
      shippingAddress: { ...CLEARED_IN_ADDRESS, ...input.shippingAddress },
    })
    return readOrder(ctx, input.id)
  })
