// Tells open consoles what has changed, so that they refetch it.
export { announceChange, CHANGE_CHANNEL } from './announce.ts'
export { recordChange } from './record-change.ts'
export { changesRouter } from './router.ts'
export { liveUpdateSubscriptions } from './subscriptions.ts'
