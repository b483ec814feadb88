import { refusal } from '../errors/refusal.ts'
import { procedure } from '../procedure.ts'
import { newTrackingEvent } from '../shipments/inputs.ts'
import { findShipment } from '../shipments/read.ts'
import { trackingEvent } from '../shipments/schemas.ts'
import { presentTrackingEvent } from './read.ts'
import { storeEvents } from './store.ts'

export const addTrackingEvent = procedure('orders:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/shipments/{id}/tracking-events',
      tags: ['Fulfilment'],
      summary: "Report a carrier's event",
      description:
        'Events may come in any order. One with the time, status and description of a known one is that one.',
      successStatus: 201,
      location: '/orders/{orderId}/tracking',
      errors: ['SHIPMENT_NOT_FOUND', 'SHIPMENT_ALREADY_VOIDED'],
    },
  })
  .input(newTrackingEvent)
  .output(trackingEvent)
  .mutation(async ({ ctx, input }) => {
    const { tx, caller } = ctx
    const { id: shipmentId, orderId, voidedAt } = await findShipment(ctx, input.id)
    if (voidedAt) throw refusal('SHIPMENT_ALREADY_VOIDED')
    const event = {
      status: input.status,
      description: input.description ?? '',
      occurredAt: new Date(input.occurredAt ?? Date.now()),
    }
    await storeEvents(tx, shipmentId, [{ ...event, location: input.location ?? null }])
    const stored = await tx.trackingEvent.findFirst({ where: { shipmentId, ...event } })
    if (!stored) throw refusal('ORDER_ERASED', orderId)
    return presentTrackingEvent(stored, orderId, caller)
  })
