import { mutationProcedure } from '../../platform/procedure.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { lockOrder } from './lock.ts'
import { readOrder } from './read.ts'
import { describeActionRoute } from './routes.ts'
import { saveOrder } from './save.ts'
import { orderActionInput, type OrderActionInput } from './schemas/inputs.ts'
import { order } from './schemas/order.ts'

export const confirm = mutationProcedure('orders:write')
  .meta(describeActionRoute('confirm', { summary: 'Confirm an order' }))
  .input(orderActionInput)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await confirmOrder(ctx.uow, input)
    return readOrder(ctx, input.id)
  })

export async function confirmOrder(uow: UnitOfWork, input: OrderActionInput): Promise<void> {
  const pending = await lockOrder(uow, 'confirm', input)
  await saveOrder(uow, { ...pending, status: 'CONFIRMED' }, { type: 'order.confirmed' })
}
