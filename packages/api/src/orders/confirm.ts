import type { WriteContext } from '../context.ts'
import { procedure } from '../procedure.ts'
import { versioned } from '../values/version.ts'
import { type OrderStep, orderStep } from './inputs.ts'
import { lockFor } from './lock.ts'
import { readOrder } from './read.ts'
import { order } from './schemas.ts'
import { standing, takeSteps } from './timeline.ts'

export const confirm = procedure('orders:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/orders/{id}/confirm',
      tags: ['Orders'],
      summary: 'Confirm an order',
      ...versioned,
      errors: ['ORDER_NOT_FOUND', 'ORDER_STATUS_INVALID'],
    },
  })
  .input(orderStep)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await confirmOrder(ctx, input)
    return readOrder(ctx, input.id)
  })

export async function confirmOrder(ctx: WriteContext, step: OrderStep): Promise<void> {
  const current = await lockFor(ctx.tx, 'confirm', step)
  await takeSteps(ctx, [{ order: current, type: 'order.confirmed', to: standing('CONFIRMED') }])
}
