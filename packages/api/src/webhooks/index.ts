export { deliverWebhooks } from './delivery/dispatcher.ts'
export { clearOldDeliveries, forgetInWebhooks } from './forget.ts'
export { transact } from './transact.ts'
