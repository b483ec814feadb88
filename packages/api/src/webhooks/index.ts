export { deliverWebhooks } from './delivery/dispatcher.ts'
export { clearOldDeliveries } from './forget.ts'
export { transact } from './transact.ts'
