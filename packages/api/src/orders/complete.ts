import { procedure } from '../procedure.ts'
import { orderStep } from './inputs.ts'
import { lockFor } from './lock.ts'
import { readOrder } from './read.ts'
import { order } from './schemas.ts'
import { stepRoute } from './step-route.ts'
import { standing, takeSteps } from './timeline.ts'

export const complete = procedure('orders:write')
  .meta(
    stepRoute('complete', {
      summary: 'Complete a shipped order',
      description: 'Its shipments can no longer be voided. Returns are still taken.',
    }),
  )
  .input(orderStep)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    const current = await lockFor(ctx, 'complete', input)
    await takeSteps(ctx, [{ order: current, type: 'order.completed', to: standing('COMPLETED') }])
    return readOrder(ctx, input.id)
  })
