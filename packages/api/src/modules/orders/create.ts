import { requireChannel } from '../../platform/auth/access.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { versioned } from '../../platform/values/version.ts'
import { toOrderDraft } from './draft.ts'
import { findDuplicate, rejectDuplicate } from './duplicates.ts'
import { type GeneratedFields, insertOrders } from './insert.ts'
import { planOrder } from './plan.ts'
import { type OrderRecord, presentOrder } from './present.ts'
import { lockPoolAndReadSkus } from './reserve.ts'
import { newOrder, type NewOrder } from './schemas/inputs.ts'
import { order } from './schemas/order.ts'

export const create = mutationProcedure('orders:write')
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
  .mutation(async ({ ctx, input }) => presentOrder(await createOrder(ctx.uow, input), ctx.caller))

/** Two round trips: one takes the locks and reads, and one writes. */
export async function createOrder(uow: UnitOfWork, input: NewOrder): Promise<OrderRecord> {
  requireChannel(uow.channel, input.channel)
  lockStock(uow, 'shared')
  const [duplicate, { pool, skus }] = await Promise.all([
    findDuplicate(uow, input),
    lockPoolAndReadSkus(uow, input.items),
  ])

  const draft = toOrderDraft(input, skus)
  // Before the stock: a duplicate of an order that took the last unit must show as a duplicate, not as a shortage.
  rejectDuplicate(duplicate)
  const planned = planOrder(draft, pool, skus)
  const [generated] = await insertOrders(uow, [planned])
  // Built in memory as a read would return it, which saves a statement while its stock is locked.
  return Object.assign({}, planned, generated as GeneratedFields, { placedAt: new Date(planned.placedAt) })
}
