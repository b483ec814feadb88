import type { UnitOfWork } from '../../platform/unit-of-work.ts'

/** Drops the payloads of a task, or of an order and its shipments. Pending ones are never sent. */
export async function erasePayloads({ db }: UnitOfWork, subjectId: string): Promise<void> {
  await db.webhookDelivery.updateMany({ where: { subjectId }, data: { payload: null } })
}

/** A shipment's payloads repeat the status that its carrier gave. Those from before the first event do not, and stay. */
export async function deleteTrackingDeliveries(
  { db }: UnitOfWork,
  { orderId, shipmentId }: { orderId: string; shipmentId: string },
): Promise<void> {
  await db.webhookDelivery.deleteMany({
    where: {
      subjectId: orderId,
      type: { startsWith: 'shipment.' },
      payload: { contains: shipmentId, not: { contains: '"trackingStatus":null' } },
    },
  })
}
