import { defineQuery, type Params, Prisma } from '@waybill/db'
import { sql } from 'kysely'
import { z } from 'zod'
import { canSeeChannel } from '../../platform/auth/caller.ts'
import { emit } from '../../platform/events.ts'
import { eraseStoredResponses } from '../../platform/idempotency-store.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { lockErasure } from './erase-lock.ts'
import { findBuyerTraces } from './erase-traces.ts'
import { orderErased } from './events.ts'
import { lockOrder, lockOrderIfExists } from './lock.ts'
import { saveOrder } from './save.ts'
import { orderActionInput, type OrderActionInput } from './schemas/inputs.ts'
import { CLEARED_OPTIONAL_FIELDS } from './schemas/optional-fields.ts'
import type { OrderEvent } from './schemas/order.ts'

export const erase = mutationProcedure('orders:write')
  .meta({
    openapi: {
      method: 'DELETE',
      path: '/orders/{id}',
      tags: ['Orders'],
      summary: "Erase a cancelled or completed order's personal data",
      description:
        'Also from its timeline, stored responses, webhook payloads and task files. The order then returns 410 and leaves the lists and the dashboard; its amounts stay on record, and it cannot be imported again.',
      versionField: 'version',
      errors: ['ORDER_NOT_FOUND', 'ORDER_STATUS_INVALID'],
    },
  })
  .input(orderActionInput)
  .output(z.void())
  .mutation(({ ctx, input }) => eraseOrder(ctx.uow, input))

/** What the timeline keeps. Any other detail is erased, so a new one is safe until it is listed here. */
const IMPERSONAL_DETAILS: (keyof OrderEvent['data'])[] = [
  ...(['from', 'to', 'holdReason', 'shortages', 'fields', 'units', 'amount', 'creditAmount'] as const),
  ...(['shipmentId', 'returnId', 'paymentId', 'taskId'] as const),
]

const eraseEventDetails = defineQuery((qb, { orderId, kept }: Params<{ orderId: string; kept: string[] }>) =>
  qb
    .updateTable('orderEvents')
    .set({
      data: sql`(SELECT jsonb_object_agg(key, value) FROM jsonb_each(data) WHERE key = any(${kept}::text[]))`,
    })
    .where('orderId', '=', orderId),
)

/** Shipments and returns have their own copies of the lines. */
const eraseCopiedLineNames = (['shipments', 'returns'] as const).map((table) =>
  defineQuery((qb, { orderId }: Params<{ orderId: string }>) =>
    qb
      .updateTable(table)
      .set({
        items: sql`(SELECT coalesce(jsonb_agg(line || '{"name": ""}' ORDER BY place), '[]')
          FROM jsonb_array_elements(items) WITH ORDINALITY AS lines(line, place))`,
      })
      .where('orderId', '=', orderId),
  ),
)

/** Free text is erased too: anyone may have typed a name into it, and a line's name may hold an engraving. */
async function eraseOrder(uow: UnitOfWork, input: OrderActionInput): Promise<void> {
  const { db } = uow
  const orderId = input.id
  lockErasure(uow, 'exclusive')
  const before = await lockOrderIfExists(uow, orderId)
  if (before?.erasedAt && canSeeChannel(uow, before.channel)) return
  const order = await lockOrder(uow, 'erase', input)

  await db.order.update({
    where: { id: orderId },
    data: { ...CLEARED_OPTIONAL_FIELDS, shippingAddress: Prisma.DbNull, erasedAt: new Date() },
  })
  await db.orderItem.updateMany({ where: { orderId }, data: { name: '' } })
  await Promise.all(eraseCopiedLineNames.map((query) => query(db, { orderId })))
  await eraseEventDetails(db, { orderId, kept: IMPERSONAL_DETAILS })
  await db.payment.updateMany({ where: { orderId }, data: { reference: null } })
  await eraseStoredResponses(db, orderId)

  const { number, channel, externalId } = order
  await emit(uow, orderErased, { orderId, number, channel, externalId, traces: findBuyerTraces(order) })
  await saveOrder(uow, order, { type: 'order.erased' })
}
