import { defineQuery, type Params, Prisma } from '@waybill/db'
import { sql } from 'kysely'
import { z } from 'zod'
import { canSeeChannel } from '../../platform/auth/caller.ts'
import { emit } from '../../platform/events.ts'
import { eraseStoredResponses } from '../../platform/idempotency-store.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { orderErased } from './events.ts'
import { lockOrder, lockOrderIfExists } from './lock.ts'
import { saveOrder } from './save.ts'
import { orderActionInput, type OrderActionInput } from './schemas/inputs.ts'
import { CLEARED_OPTIONAL_FIELDS } from './schemas/optional-fields.ts'
import type { Address } from './schemas/order.ts'

export const erase = mutationProcedure('orders:write')
  .meta({
    openapi: {
      method: 'DELETE',
      path: '/orders/{id}',
      tags: ['Orders'],
      summary: "Erase a cancelled or completed order's personal data",
      description:
        'Also from its timeline, stored responses, webhook payloads and task files. The order then returns 410 and leaves the lists; its amounts stay in the sales figures, and it cannot be imported again.',
      versionField: 'version',
      errors: ['ORDER_NOT_FOUND', 'ORDER_STATUS_INVALID'],
    },
  })
  .input(orderActionInput)
  .output(z.void())
  .mutation(({ ctx, input }) => eraseOrder(ctx.uow, input))

const eraseEventReasons = defineQuery((qb, { orderId }: Params<{ orderId: string }>) =>
  qb
    .updateTable('orderEvents')
    .set((eb) => ({ data: sql`${eb.ref('data')} - 'reason'` }))
    .where('orderId', '=', orderId),
)

/** Free text is erased too: anyone may have typed a name into it. */
async function eraseOrder(uow: UnitOfWork, input: OrderActionInput): Promise<void> {
  const { db } = uow
  const orderId = input.id
  const before = await lockOrderIfExists(uow, orderId)
  if (before?.erasedAt && canSeeChannel(uow, before.channel)) return
  const order = await lockOrder(uow, 'erase', input)

  await db.order.update({
    where: { id: orderId },
    data: { ...CLEARED_OPTIONAL_FIELDS, shippingAddress: Prisma.DbNull, erasedAt: new Date() },
  })
  await eraseEventReasons(db, { orderId })
  await db.payment.updateMany({ where: { orderId }, data: { reference: null } })
  await eraseStoredResponses(db, orderId)

  const { name, phone, address1 } = (order.shippingAddress ?? {}) as Partial<Address>
  const traces = [orderId, order.externalId, order.email, name, phone, address1].flatMap(
    (trace) => trace || [],
  )
  await emit(uow, orderErased, { orderId, traces })
  await saveOrder(uow, order, { type: 'order.erased' })
}
