import { mutationProcedure } from '../../platform/procedure.ts'
import { lockOrder } from './lock.ts'
import { readOrder } from './read.ts'
import { describeActionRoute } from './routes.ts'
import { saveOrder } from './save.ts'
import { orderActionInput } from './schemas/inputs.ts'
import { order } from './schemas/order.ts'

export const complete = mutationProcedure('orders:write')
  .meta(
    describeActionRoute('complete', {
      summary: 'Complete a shipped order',
      description: 'Its shipments can no longer be voided. Returns are still taken.',
    }),
  )
  .input(orderActionInput)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    const shipped = await lockOrder(ctx.uow, 'complete', input)
    await saveOrder(ctx.uow, { ...shipped, status: 'COMPLETED' }, { type: 'order.completed' })
    return readOrder(ctx, input.id)
  })
