import { subscribeTo } from '../../platform/events.ts'
import { mutationSucceeded } from '../../platform/procedure.ts'
import { getRecordedChanges, recordChange } from './record-change.ts'
import { CHANGES_HEADER, encodeChangeSet, getMutationChanges } from './schemas.ts'

export const liveUpdateSubscriptions = [
  subscribeTo(mutationSucceeded, (uow, { path, ctx: { caller, responseHeaders } }) => {
    recordChange(uow, getMutationChanges(path))
    // A replay changes nothing, and so cannot tell what the first request changed.
    if (caller?.type !== 'user' || responseHeaders['Idempotent-Replayed']) return
    // After the commit, since deferred work, such as releasing waiting orders, changes more.
    uow.afterCommit(() => {
      responseHeaders[CHANGES_HEADER] = encodeChangeSet(getRecordedChanges(uow))
      return Promise.resolve()
    })
  }),
]
