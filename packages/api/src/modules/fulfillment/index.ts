// Pick lists, shipments, carrier tracking and returns.
export { fulfillmentErrors } from './errors.ts'
export { shipmentTracked } from './events.ts'
export { markShipped } from './mark-shipped.ts'
export { returnsRouter, shipmentsRouter } from './router.ts'
export { ship, shipOrder } from './ship.ts'
export { fulfillmentSubscriptions } from './subscriptions.ts'
export { carrierSettings, createCarriers } from './tracking/carriers/index.ts'
export { pollCarrier } from './tracking/poller.ts'
