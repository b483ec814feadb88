import { defineEvent } from '../../platform/events.ts'

/** A shipment has new tracking events. `isNewlyDelivered` when they are the first to show it as delivered. */
export const shipmentTracked = defineEvent<{ shipmentId: string; isNewlyDelivered: boolean }>(
  'shipment.tracked',
)
