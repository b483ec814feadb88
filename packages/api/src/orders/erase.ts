import { Prisma } from '@waybill/db'
import { z } from 'zod'
import { seesChannel } from '../callers/caller.ts'
import type { WriteContext } from '../context.ts'
import { forgetAnswersAbout } from '../policy/idempotency-store.ts'
import { procedure } from '../procedure.ts'
import { forgetInTasks } from '../tasks/forget.ts'
import { forgetInWebhooks } from '../webhooks/forget.ts'
import { type OrderStep, orderStep } from './inputs.ts'
import { lockFor, lockOrders } from './lock.ts'
import { requireOrder } from './read.ts'
import type { Address } from './schemas.ts'
import { takeSteps } from './timeline.ts'

export const erase = procedure('orders:write')
  .meta({
    openapi: {
      method: 'DELETE',
      path: '/orders/{id}',
      tags: ['Orders'],
      summary: "Erase a cancelled or completed order's personal data",
      description:
        'Also from its timeline, stored answers, webhook payloads and task files. The order then answers 410 and leaves the lists; its amounts stay in the sales figures, and it cannot be imported again.',
      versionField: 'version',
      errors: ['ORDER_NOT_FOUND', 'ORDER_STATUS_INVALID'],
    },
  })
  .input(orderStep)
  .output(z.void())
  .mutation(({ ctx, input }) => eraseOrder(ctx, input))

/** Free text goes too: anyone may have typed a name into it. */
async function eraseOrder(ctx: WriteContext, step: OrderStep): Promise<void> {
  const { tx } = ctx
  const orderId = step.id
  const [before] = await lockOrders(tx, [orderId])
  if (before?.erasedAt && seesChannel(ctx, before.channel)) return
  const order = await lockFor(ctx, 'erase', step)
  const { externalId, email, shippingAddress } = await requireOrder(ctx, orderId)
  const { name, phone, address1 } = (shippingAddress ?? {}) as Partial<Address>

  await tx.order.update({
    where: { id: orderId },
    data: { customerId: null, email: null, note: null, shippingAddress: Prisma.DbNull, erasedAt: new Date() },
  })
  await tx.$executeRaw`UPDATE order_events SET data = data - 'reason' WHERE order_id = ${orderId}`
  await tx.payment.updateMany({ where: { orderId }, data: { reference: null } })
  await tx.return.updateMany({ where: { orderId }, data: { reason: null } })
  await tx.trackingEvent.deleteMany({ where: { shipment: { orderId } } })
  // A carrier shows the address to whoever has the tracking number.
  await tx.shipment.updateMany({ where: { orderId }, data: { trackingNumber: '', pollAt: null } })
  await forgetAnswersAbout(tx, orderId)
  await forgetInWebhooks(tx, orderId)
  await forgetInTasks(
    tx,
    [orderId, externalId, email, name, phone, address1].flatMap((trace) => trace || []),
  )
  await takeSteps(ctx, [{ order, type: 'order.erased', to: order }])
}
