import { cancelRemainingUnits } from '@waybill/domain'
import type { z } from 'zod'
import { mutationProcedure } from '../../platform/procedure.ts'
import { lockStock, type WithStockLock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { releaseReservations } from '../inventory/index.ts'
import { type LockedOrder, lockOrder } from './lock.ts'
import { readOrder } from './read.ts'
import { describeActionRoute } from './routes.ts'
import { applyTransitions } from './save.ts'
import { cancellation } from './schemas/inputs.ts'
import { order } from './schemas/order.ts'
import type { EventDetails } from './timeline.ts'

export const cancel = mutationProcedure('orders:write')
  .meta(
    describeActionRoute('cancel', {
      summary: 'Cancel an order',
      description:
        'Gives its stock back, which may release orders that were waiting for it. Of a partly shipped order, what is left is cancelled and the order becomes `SHIPPED`; its total stays, and the cancelled units are no longer owed.',
      errors: ['ORDER_ALREADY_CANCELLED'],
    }),
  )
  .input(cancellation)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await cancelOrder(ctx.uow, input)
    return readOrder(ctx, input.id)
  })

export async function cancelOrder(uow: UnitOfWork, input: z.output<typeof cancellation>): Promise<void> {
  lockStock(uow, 'exclusive')
  await cancelOrders(uow, [await lockOrder(uow, 'cancel', input)], { reason: input.reason || undefined })
}

export async function cancelOrders(
  uow: WithStockLock<'exclusive'>,
  orders: readonly LockedOrder[],
  details: EventDetails,
): Promise<void> {
  await releaseReservations(
    uow,
    orders.map(({ id }) => id),
  )
  await applyTransitions(
    uow,
    orders.map((order) => ({
      order: cancelRemainingUnits(order),
      event: { type: 'order.cancelled', ...details },
    })),
  )
}
