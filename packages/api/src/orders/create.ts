import type { WriteContext } from '../context.ts'
import { requireChannel } from '../policy/access.ts'
import { procedure } from '../procedure.ts'
import { enterShared } from '../stock/gate.ts'
import { skuIdsOf } from '../stock/reservations.ts'
import { versioned } from '../values/version.ts'
import { linesOf, type Offers, offersOf } from './demand.ts'
import { type NewOrder, newOrder } from './inputs.ts'
import { type OrderDraft, type PlacedOrder, placeOrders, wholeAddress } from './place.ts'
import { price } from './pricing.ts'
import { readOrder } from './read.ts'
import { order } from './schemas.ts'

export const create = procedure('orders:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/orders',
      tags: ['Orders'],
      summary: 'Create an order',
      description: 'Reserves all of its stock, or none.',
      successStatus: 201,
      location: '/orders/{id}',
      ...versioned,
      errors: [
        'STOCK_NOT_ENOUGH',
        'SKU_NOT_FOUND',
        'PRODUCT_INACTIVE',
        'ORDER_AMOUNT_MISMATCH',
        'ORDER_ALREADY_EXISTS',
      ],
    },
  })
  .input(newOrder)
  .output(order)
  .mutation(async ({ ctx, input }) => readOrder(ctx, (await createOrder(ctx, input)).id))

export async function createOrder(ctx: WriteContext, input: NewOrder): Promise<PlacedOrder> {
  requireChannel(ctx.channel, input.channel)
  await enterShared(ctx.tx)
  const offers = await offersOf(ctx.tx, skuIdsOf(input.items))
  const [placed] = await placeOrders(ctx, [draftOrder(input, offers)], offers)
  return placed as PlacedOrder
}

export function draftOrder(input: NewOrder, offers: Offers): OrderDraft {
  return {
    ...price(linesOf(input.items, offers), input),
    channel: input.channel,
    externalId: input.externalId ?? null,
    customerId: input.customerId ?? null,
    email: input.email ?? null,
    shippingAddress: wholeAddress(input.shippingAddress),
    note: input.note ?? null,
    placedAt: new Date(input.placedAt ?? Date.now()).toISOString(),
    onShortage: input.onShortage ?? 'REJECT',
  }
}
