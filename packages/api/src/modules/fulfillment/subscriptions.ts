import { subscribeTo } from '../../platform/events.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { orderErased } from '../orders/index.ts'

async function eraseFulfillmentData({ db }: UnitOfWork, { orderId }: { orderId: string }): Promise<void> {
  await db.return.updateMany({ where: { orderId }, data: { reason: null } })
  await db.trackingEvent.deleteMany({ where: { shipment: { orderId } } })
  // A carrier shows the address to whoever has the tracking number.
  await db.shipment.updateMany({
    where: { orderId },
    data: { trackingNumber: '', trackingSource: null, pollAt: null },
  })
}

export const fulfillmentSubscriptions = [subscribeTo(orderErased, eraseFulfillmentData)]
