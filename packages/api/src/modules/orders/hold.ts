import { putOnHold } from '@waybill/domain'
import type { z } from 'zod'
import { mutationProcedure } from '../../platform/procedure.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { releaseReservations } from '../inventory/index.ts'
import { lockOrder } from './lock.ts'
import { readOrder } from './read.ts'
import { describeActionRoute } from './routes.ts'
import { saveOrder } from './save.ts'
import { manualHold } from './schemas/inputs.ts'
import { order } from './schemas/order.ts'

export const hold = mutationProcedure('orders:write')
  .meta(
    describeActionRoute('hold', {
      summary: 'Hold an order',
      description:
        'A held order reserves nothing, so its stock goes to others. It stays held until it is released.',
    }),
  )
  .input(manualHold)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await holdOrder(ctx.uow, input)
    return readOrder(ctx, input.id)
  })

async function holdOrder(uow: UnitOfWork, input: z.output<typeof manualHold>): Promise<void> {
  lockStock(uow, 'exclusive')
  const current = await lockOrder(uow, 'hold', input)
  await releaseReservations(uow, [current.id])
  await saveOrder(uow, putOnHold(current, 'MANUAL'), {
    type: 'order.held',
    reason: input.reason || undefined,
  })
}
