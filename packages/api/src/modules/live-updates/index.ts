export { announceChange, CHANGE_CHANNEL } from './announce.ts'
export { changesRouter } from './router.ts'
export { liveUpdateSubscriptions } from './subscriptions.ts'
