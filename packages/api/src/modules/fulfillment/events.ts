import { defineEvent } from '../../platform/events.ts'

/** A shipment has new tracking events. `isNewlyDelivered` when they are the first to show it as delivered. */
export const shipmentTracked = defineEvent<{ shipmentId: string; isNewlyDelivered: boolean }>(
  'shipment.tracked',
)

/** What a carrier said about a shipment has been deleted, as its terms ask. Copies of it must go too. */
export const trackingExpired = defineEvent<{ shipmentId: string; orderId: string }>('tracking.expired')
