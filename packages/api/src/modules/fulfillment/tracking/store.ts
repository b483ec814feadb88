import { defineQuery, type Params } from '@waybill/db'
import { emit } from '../../../platform/events.ts'
import { createId } from '../../../platform/ids.ts'
import type { UnitOfWork } from '../../../platform/unit-of-work.ts'
import { shipmentTracked } from '../events.ts'
import type { CarrierEvent } from './carriers/carrier.ts'

const lockOrderOfShipment = defineQuery((qb, { shipmentId }: Params<{ shipmentId: string }>) =>
  qb
    .selectFrom('orders as o')
    .innerJoin('shipments as s', 's.orderId', 'o.id')
    .select('o.id')
    .where('s.id', '=', shipmentId)
    .where('o.erasedAt', 'is', null)
    .forNoKeyUpdate('o'),
)

/** An event that is known already is left as it is, and events may come in any order. */
export async function storeTrackingEvents(
  uow: UnitOfWork,
  shipmentId: string,
  events: readonly CarrierEvent[],
): Promise<void> {
  const { db } = uow
  // The order's lock keeps out a concurrent erasure, and serializes two reports.
  if ((await lockOrderOfShipment(db, { shipmentId })).length === 0) return

  const added = await db.trackingEvent.createMany({
    data: events.map((event) => ({ ...event, id: createId('trk'), shipmentId })),
    skipDuplicates: true,
  })
  const latest = await db.trackingEvent.findFirst({
    where: { shipmentId },
    orderBy: [{ occurredAt: 'desc' }, { id: 'desc' }],
  })
  if (!latest) return

  const before = await db.shipment.findUnique({ where: { id: shipmentId }, select: { trackingStatus: true } })
  const isDelivered = latest.status === 'DELIVERED'
  await db.shipment.update({
    where: { id: shipmentId },
    data: { trackingStatus: latest.status, ...(isDelivered && { pollAt: null, pollFailed: false }) },
  })
  if (added.count > 0)
    await emit(uow, shipmentTracked, {
      shipmentId,
      isNewlyDelivered: isDelivered && before?.trackingStatus !== 'DELIVERED',
    })
}
