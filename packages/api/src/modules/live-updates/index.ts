// Tells open consoles that something has changed, so that they refetch.
export { announceChange, CHANGE_CHANNEL } from './announce.ts'
export { changesRouter } from './router.ts'
export { liveUpdateSubscriptions } from './subscriptions.ts'
