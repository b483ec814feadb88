import { type Database, defineQuery, type Params } from '@waybill/db'
import { sql } from 'kysely'
import { type ChangeSet, encodeChangeSet, mergeChangeSets } from './schemas.ts'

export const CHANGE_CHANNEL = 'waybill_changed'

const THROTTLE_MS = 250

const notify = defineQuery(
  (_qb, { payload }: Params<{ payload: string }>) => sql`SELECT pg_notify(${CHANGE_CHANNEL}, ${payload})`,
)

/** For each database that announced a change a moment ago: what has changed since. */
const recent = new WeakMap<Database, { since?: ChangeSet }>()

/**
 * Tells every process what has changed, so that open consoles refetch. It is sent after the commit and a few times a
 * second at most, because a NOTIFY inside each transaction would serialize all commits. Losing one costs only freshness,
 * so it never fails its caller.
 */
export async function announceChange(database: Database, changes: ChangeSet = null): Promise<void> {
  const waiting = recent.get(database)
  if (waiting) {
    waiting.since = waiting.since === undefined ? changes : mergeChangeSets(waiting.since, changes)
    return
  }
  const next: { since?: ChangeSet } = {}
  recent.set(database, next)
  setTimeout(() => {
    recent.delete(database)
    if (next.since !== undefined) void announceChange(database, next.since)
  }, THROTTLE_MS).unref()
  await notify(database, { payload: encodeChangeSet(changes) }).catch(() => {})
}
