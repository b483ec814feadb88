import { createError } from '../../../platform/errors/api-error.ts'
import { erasureErrors } from '../../../platform/errors/erasure.ts'
import { mutationProcedure } from '../../../platform/procedure.ts'
import { fulfillmentErrors } from '../errors.ts'
import { findShipment } from '../find-shipment.ts'
import { newTrackingEvent, trackingEvent } from '../schemas.ts'
import { presentTrackingEvent } from './read.ts'
import { addReportedEvent } from './store.ts'

export const addTrackingEvent = mutationProcedure('orders:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/shipments/{id}/tracking-events',
      tags: ['Fulfilment'],
      summary: "Report a carrier's event",
      description:
        'Events may come in any order. One with the same time, status and description as a stored event is not added again.',
      successStatus: 201,
      location: '/orders/{orderId}/tracking',
      errors: ['SHIPMENT_NOT_FOUND', 'SHIPMENT_ALREADY_VOIDED'],
    },
  })
  .input(newTrackingEvent)
  .output(trackingEvent)
  .mutation(async ({ ctx, input }) => {
    const { uow, db, caller } = ctx
    const { id: shipmentId, orderId, voidedAt } = await findShipment(ctx, input.id)
    if (voidedAt) throw createError(fulfillmentErrors.SHIPMENT_ALREADY_VOIDED)
    const event = {
      status: input.status,
      description: input.description ?? '',
      occurredAt: new Date(input.occurredAt ?? Date.now()),
    }
    await addReportedEvent(uow, shipmentId, { ...event, location: input.location ?? null })
    const stored = await db.trackingEvent.findFirst({ where: { shipmentId, ...event } })
    if (!stored) throw createError(erasureErrors.ORDER_ERASED, orderId)
    return presentTrackingEvent(stored, orderId, caller)
  })
