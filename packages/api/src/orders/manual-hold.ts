import { z } from 'zod'
import type { WriteContext } from '../context.ts'
import { procedure } from '../procedure.ts'
import { enterAlone, enterShared } from '../stock/gate.ts'
import { skuIdsOf, unreserve } from '../stock/reservations.ts'
import { releaseWhatFits } from './holds.ts'
import { manualHold, type OrderStep, orderStep } from './inputs.ts'
import { lockFor } from './lock.ts'
import { readOrder } from './read.ts'
import { reserveWhatIsLeft } from './reserve-again.ts'
import { order } from './schemas.ts'
import { stepRoute } from './step-route.ts'
import { heldFor, takeSteps } from './timeline.ts'

export const hold = procedure('orders:write')
  .meta(
    stepRoute('hold', {
      summary: 'Hold an order',
      description:
        'A held order reserves nothing, so its stock goes to others. It stays held until it is released.',
    }),
  )
  .input(manualHold)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await holdOrder(ctx, input, input.reason || undefined)
    return readOrder(ctx, input.id)
  })

async function holdOrder(ctx: WriteContext, step: OrderStep, reason: string | undefined): Promise<void> {
  await enterAlone(ctx.tx)
  const current = await lockFor(ctx, 'hold', step)
  const freed = await unreserve(ctx.tx, [current.id])
  await takeSteps(ctx, [
    { order: current, type: 'order.held', to: heldFor('MANUAL', current), particulars: { reason } },
  ])
  await releaseWhatFits(ctx, skuIdsOf(freed))
}

export const release = procedure('orders:write')
  .meta(
    stepRoute('release', {
      summary: 'Release an order that a person held',
      description: 'Reserves its stock again, and gives it back the status that it had.',
      errors: ['STOCK_NOT_ENOUGH'],
    }),
  )
  .input(
    orderStep.extend({
      onShortage: z
        .enum(['REJECT', 'HOLD'])
        .optional()
        .describe('If its stock has gone meanwhile: refuse (the default), or let it wait for stock.'),
    }),
  )
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await enterShared(ctx.tx)
    const current = await lockFor(ctx, 'release', input)
    const outcome = await reserveWhatIsLeft(ctx.tx, current, input.onShortage ?? 'REJECT')
    await takeSteps(ctx, [
      { order: current, type: outcome.to.holdReason ? 'order.held' : 'order.released', ...outcome },
    ])
    return readOrder(ctx, input.id)
  })
