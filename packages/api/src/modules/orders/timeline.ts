import { definePreparedQuery, insertRows, type Params, STATEMENT_TIME, toJsonb } from '@waybill/db'
import type { Actor } from '../../platform/auth/schemas.ts'
import { emit } from '../../platform/events.ts'
import { createId } from '../../platform/ids.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { type NewOrderEvent, ordersChanged } from './events.ts'
import type { OrderEvent } from './schemas/order.ts'

const MAX_SHORTAGES = 20

/** What a timeline entry says besides the change of status. */
export type EventDetails = Omit<OrderEvent['data'], 'from' | 'to'>

const insertEvents = definePreparedQuery(
  (qb, p: Params<{ events: (NewOrderEvent & { id: string })[]; actor: Actor; requestId: string | null }>) =>
    insertRows(qb, 'orderEvents', ['id', 'orderId', 'type', 'data'], p.events, {
      actor: toJsonb(p.actor),
      requestId: p.requestId,
      createdAt: STATEMENT_TIME,
    }),
)

export async function addToTimeline(uow: UnitOfWork, events: readonly NewOrderEvent[]): Promise<void> {
  const { db, actor, requestId } = uow
  const rows = events.map(({ orderId, type, data }) => ({
    id: createId('evt'),
    orderId,
    type,
    data: { ...data, shortages: data.shortages?.slice(0, MAX_SHORTAGES) },
  }))
  await Promise.all([insertEvents(db, { events: rows, actor, requestId }), emit(uow, ordersChanged, events)])
}
