import { defineQuery, type Params, type TrackingStatus } from '@waybill/db'
import { emit } from '../../../platform/events.ts'
import { createId } from '../../../platform/ids.ts'
import type { UnitOfWork } from '../../../platform/unit-of-work.ts'
import { shipmentTracked, trackingExpired } from '../events.ts'
import type { CarrierEvent } from './carriers/carrier.ts'

/** After these, there is nothing more to learn about a parcel. */
export const FINAL_STATUSES: TrackingStatus[] = ['DELIVERED', 'RETURNED']

/** The order's lock keeps out a concurrent erasure, and serializes two reports. */
const lockOrderOfShipment = defineQuery((qb, { shipmentId }: Params<{ shipmentId: string }>) =>
  qb
    .selectFrom('orders as o')
    .innerJoin('shipments as s', 's.orderId', 'o.id')
    .select(['o.id', 'o.erasedAt'])
    .where('s.id', '=', shipmentId)
    .forNoKeyUpdate('o'),
)

/** Stores an event that a caller reports. One that is known already is left as it is, and they may come in any order. */
export async function addReportedEvent(
  uow: UnitOfWork,
  shipmentId: string,
  event: Omit<CarrierEvent, 'localTime'>,
): Promise<void> {
  const [order] = await lockOrderOfShipment(uow.db, { shipmentId })
  if (!order || order.erasedAt) return
  const added = await uow.db.trackingEvent.createMany({
    data: { ...event, id: createId('trk'), shipmentId },
    skipDuplicates: true,
  })
  if (added.count > 0) await reportChange(uow, shipmentId)
}

/**
 * Makes what is stored from the carrier equal to its latest history, since it may have revised an event. Events that
 * are unchanged keep their IDs, and those that callers reported stay.
 */
export async function replaceCarrierEvents(
  uow: UnitOfWork,
  shipmentId: string,
  source: string,
  events: readonly CarrierEvent[],
): Promise<void> {
  const { db } = uow
  const [order] = await lockOrderOfShipment(db, { shipmentId })
  if (!order || order.erasedAt || events.length === 0) return

  const current = events.map(({ occurredAt, status, description }) => ({ occurredAt, status, description }))
  const removed = await db.trackingEvent.deleteMany({ where: { shipmentId, source, NOT: { OR: current } } })
  // Of two events at the same time, the one with the later ID is the newer.
  const added = await db.trackingEvent.createMany({
    data: events.map((event) => ({ ...event, id: createId('trk'), shipmentId, source })),
    skipDuplicates: true,
  })
  if (removed.count + added.count === 0) return
  await db.shipment.update({ where: { id: shipmentId }, data: { trackingSource: source } })
  await reportChange(uow, shipmentId)
}

/** Leaves the shipment with the events that callers reported, and the status that those give it. */
export async function deleteCarrierEvents(uow: UnitOfWork, shipmentId: string): Promise<void> {
  const { db } = uow
  const [order] = await lockOrderOfShipment(db, { shipmentId })
  if (!order) return
  await db.trackingEvent.deleteMany({ where: { shipmentId, source: { not: null } } })
  await db.shipment.update({
    where: { id: shipmentId },
    data: {
      trackingStatus: await readLatestStatus(uow, shipmentId),
      trackingSource: null,
      trackingExpiredAt: new Date(),
      pollAt: null,
    },
  })
  await emit(uow, trackingExpired, { shipmentId, orderId: order.id })
}

async function reportChange(uow: UnitOfWork, shipmentId: string): Promise<void> {
  const { db } = uow
  const before = await db.shipment.findUnique({ where: { id: shipmentId }, select: { trackingStatus: true } })
  const trackingStatus = await readLatestStatus(uow, shipmentId)
  const isFinal = FINAL_STATUSES.some((status) => status === trackingStatus)
  await db.shipment.update({
    where: { id: shipmentId },
    data: { trackingStatus, ...(isFinal && { pollAt: null }) },
  })
  await emit(uow, shipmentTracked, {
    shipmentId,
    isNewlyDelivered: trackingStatus === 'DELIVERED' && before?.trackingStatus !== 'DELIVERED',
  })
}

async function readLatestStatus({ db }: UnitOfWork, shipmentId: string): Promise<TrackingStatus | null> {
  const latest = await db.trackingEvent.findFirst({
    where: { shipmentId },
    orderBy: [{ occurredAt: 'desc' }, { id: 'desc' }],
  })
  return latest?.status ?? null
}
