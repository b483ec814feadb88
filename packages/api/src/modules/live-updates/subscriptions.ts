import { subscribeTo } from '../../platform/events.ts'
import { mutationSucceeded } from '../../platform/procedure.ts'
import { announceChange } from './announce.ts'

export const liveUpdateSubscriptions = [
  subscribeTo(mutationSucceeded, (uow) => uow.afterCommit(announceChange)),
]
