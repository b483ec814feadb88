import type { WriteContext } from '../context.ts'
import { requireChannel } from '../policy/access.ts'
import { procedure } from '../procedure.ts'
import { enterShared } from '../stock/gate.ts'
import { lockPool, skuIdsOf } from '../stock/reservations.ts'
import { versioned } from '../values/version.ts'
import { linesOf, type Offers, offersOf } from './demand.ts'
import { type NewOrder, newOrder } from './inputs.ts'
import { type OrderDraft, planOrder, wholeAddress } from './place.ts'
import { price } from './pricing.ts'
import { type OrderRecord, presentOrder } from './read.ts'
import { order } from './schemas.ts'
import { recordOf, type Stamp, storeOrders } from './store.ts'
import { findTwin, lockNumber, refuseTwin } from './twins.ts'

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
  .mutation(async ({ ctx, input }) => presentOrder(await createOrder(ctx, input), ctx.caller))

/** Takes its locks in this order, and reads all that it needs, in one round trip. */
export async function createOrder(ctx: WriteContext, input: NewOrder): Promise<OrderRecord> {
  const { tx } = ctx
  requireChannel(ctx.channel, input.channel)
  const skuIds = skuIdsOf(input.items)
  const [, , twin, offers, pool] = await Promise.all([
    enterShared(tx),
    lockNumber(tx, input),
    findTwin(tx, [input]),
    offersOf(tx, skuIds),
    lockPool(tx, skuIds),
  ])
  const draft = draftOrder(input, offers)
  // Before the stock: a twin that has just taken the last unit must show as a duplicate, not as a shortage.
  refuseTwin(twin)
  const planned = planOrder(draft, pool, offers)
  const [stamp] = await storeOrders(ctx, [planned])
  return recordOf(planned, stamp as Stamp)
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
