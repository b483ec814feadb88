import { z } from 'zod'
import { mutationProcedure } from '../../platform/procedure.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { lockOrder } from './lock.ts'
import { readOrder } from './read.ts'
import { reserveRemainingUnits } from './reserve.ts'
import { describeActionRoute } from './routes.ts'
import { saveOrder } from './save.ts'
import { type OnShortage, orderActionInput, type OrderActionInput } from './schemas/inputs.ts'
import { order } from './schemas/order.ts'

export const release = mutationProcedure('orders:write')
  .meta(
    describeActionRoute('release', {
      summary: 'Release an order that a person held',
      description: 'Reserves its stock again, and gives it back the status that it had.',
      errors: ['STOCK_NOT_ENOUGH'],
    }),
  )
  .input(
    orderActionInput.extend({
      onShortage: z
        .enum(['REJECT', 'HOLD'])
        .optional()
        .describe('If its stock has gone meanwhile: reject (the default), or let it wait for stock.'),
    }),
  )
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await releaseOrder(ctx.uow, input, input.onShortage ?? 'REJECT')
    return readOrder(ctx, input.id)
  })

async function releaseOrder(uow: UnitOfWork, input: OrderActionInput, onShortage: OnShortage): Promise<void> {
  lockStock(uow, 'shared')
  const held = await lockOrder(uow, 'release', input)
  const { order, shortages } = await reserveRemainingUnits(uow, held, onShortage)
  await saveOrder(uow, order, { type: order.holdReason ? 'order.held' : 'order.released', shortages })
}
