import type { WriteContext } from '../context.ts'
import { procedure } from '../procedure.ts'
import { type OrderStep, orderStep } from './inputs.ts'
import { lockFor } from './lock.ts'
import { readOrder } from './read.ts'
import { order } from './schemas.ts'
import { stepRoute } from './step-route.ts'
import { standing, takeSteps } from './timeline.ts'

export const confirm = procedure('orders:write')
  .meta(stepRoute('confirm', { summary: 'Confirm an order' }))
  .input(orderStep)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await confirmOrder(ctx, input)
    return readOrder(ctx, input.id)
  })

export async function confirmOrder(ctx: WriteContext, step: OrderStep): Promise<void> {
  const current = await lockFor(ctx, 'confirm', step)
  await takeSteps(ctx, [{ order: current, type: 'order.confirmed', to: standing('CONFIRMED') }])
}
