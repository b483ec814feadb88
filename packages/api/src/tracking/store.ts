import type { TrackingStatus, Transaction } from '@waybill/db'
import { newId } from '../ids.ts'
import { noteChange } from '../webhooks/journal.ts'

export interface CarrierEvent {
  status: TrackingStatus
  description: string
  location: string | null
  occurredAt: Date
}

/** An event that is known already is left as it is, and events may come in any order. */
export async function storeEvents(
  tx: Transaction,
  shipmentId: string,
  events: readonly CarrierEvent[],
): Promise<void> {
  // The order's lock keeps an erasure from passing by, and makes two reports take turns.
  const standing = await tx.$queryRaw<unknown[]>`
    SELECT o.id FROM orders o JOIN shipments s ON s.order_id = o.id
    WHERE s.id = ${shipmentId} AND o.erased_at IS NULL FOR NO KEY UPDATE OF o`
  if (standing.length === 0) return

  const added = await tx.trackingEvent.createMany({
    data: events.map((event) => ({ ...event, id: newId('trk'), shipmentId })),
    skipDuplicates: true,
  })
  const latest = await tx.trackingEvent.findFirst({
    where: { shipmentId },
    orderBy: [{ occurredAt: 'desc' }, { id: 'desc' }],
  })
  if (!latest) return
  if (added.count > 0) noteChange(tx, 'shipment.updated', shipmentId)
  if (latest.status === 'DELIVERED') {
    const before = await tx.shipment.findUnique({
      where: { id: shipmentId },
      select: { trackingStatus: true },
    })
    if (before?.trackingStatus !== 'DELIVERED') noteChange(tx, 'shipment.delivered', shipmentId)
  }
  await tx.shipment.update({
    where: { id: shipmentId },
    data: {
      trackingStatus: latest.status,
      ...(latest.status === 'DELIVERED' && { pollAt: null, pollFailed: false }),
    },
  })
}
