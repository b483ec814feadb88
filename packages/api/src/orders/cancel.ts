import type { WriteContext } from '../context.ts'
import { procedure } from '../procedure.ts'
import { enterAlone } from '../stock/gate.ts'
import { skuIdsOf, unreserve } from '../stock/reservations.ts'
import { releaseWhatFits } from './holds.ts'
import { cancellation } from './inputs.ts'
import { type LockedOrder, lockFor } from './lock.ts'
import { readOrder } from './read.ts'
import { order } from './schemas.ts'
import { stepRoute } from './step-route.ts'
import { type Particulars, standing, takeSteps } from './timeline.ts'

export const cancel = procedure('orders:write')
  .meta(
    stepRoute('cancel', {
      summary: 'Cancel an order',
      description:
        'Gives its stock back, which may release orders that were waiting for it. Of a partly shipped order, what is left is cancelled and the order becomes `SHIPPED`; its amounts stay.',
      errors: ['ORDER_ALREADY_CANCELLED'],
    }),
  )
  .input(cancellation)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await enterAlone(ctx.tx)
    await cancelOrders(ctx, [await lockFor(ctx, 'cancel', input)], { reason: input.reason || undefined })
    return readOrder(ctx, input.id)
  })

/** Of a partly shipped order, what is left is cancelled. The caller is alone behind the stock gate. */
export async function cancelOrders(
  ctx: WriteContext,
  orders: readonly LockedOrder[],
  particulars: Particulars,
): Promise<void> {
  const freed = await unreserve(
    ctx.tx,
    orders.map(({ id }) => id),
  )
  await ctx.tx.$executeRaw`
    UPDATE order_items SET cancelled_quantity = quantity - shipped_quantity
    WHERE order_id = ANY(${orders.map(({ id }) => id)}::text[])`
  await takeSteps(
    ctx,
    orders.map((each) => ({
      order: each,
      type: 'order.cancelled',
      to: standing((each.heldFrom ?? each.status) === 'PARTIALLY_SHIPPED' ? 'SHIPPED' : 'CANCELLED'),
      particulars,
    })),
  )
  await releaseWhatFits(ctx, skuIdsOf(freed))
}
