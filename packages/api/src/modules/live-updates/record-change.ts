import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { announceChange } from './announce.ts'
import { type ChangeSet, mergeChangeSets } from './schemas.ts'

const recorded = new WeakMap<UnitOfWork, ChangeSet>()

/** Adds to what the transaction announces after its commit. */
export function recordChange(uow: UnitOfWork, changes: ChangeSet): void {
  if (!recorded.has(uow)) uow.afterCommit((database) => announceChange(database, getRecordedChanges(uow)))
  recorded.set(uow, mergeChangeSets(getRecordedChanges(uow), changes))
}

export function getRecordedChanges(uow: UnitOfWork): ChangeSet {
  const changes = recorded.get(uow)
  return changes === undefined ? {} : changes
}
