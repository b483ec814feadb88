// Webhook endpoints, and the queueing, signing and delivery of their events.
export { clearOldDeliveries } from './cleanup.ts'
export { deliverWebhooks } from './delivery/dispatcher.ts'
export { webhookErrors } from './errors.ts'
export { describeWebhooks } from './reference.ts'
export { webhookDeliveriesRouter, webhookEndpointsRouter } from './router.ts'
export { webhookSubscriptions } from './subscriptions.ts'
