import { type Database, defineQuery } from '@waybill/db'
import { sql } from 'kysely'

export const CHANGE_CHANNEL = 'waybill_changed'

const THROTTLE_MS = 250

const notify = defineQuery(() => sql`SELECT pg_notify(${CHANGE_CHANNEL}, '')`)

/** For each database that announced a change a moment ago: whether another has happened since. */
const recent = new WeakMap<Database, boolean>()

/**
 * Tells every process that something has changed, so that open consoles refetch. It is sent after the commit and a few
 * times a second at most, because a NOTIFY inside each transaction would serialize all commits. Losing one costs only
 * freshness, so it never fails its caller.
 */
export async function announceChange(database: Database): Promise<void> {
  if (recent.has(database)) return void recent.set(database, true)
  recent.set(database, false)
  setTimeout(() => {
    const changedSince = recent.get(database)
    recent.delete(database)
    if (changedSince) void announceChange(database)
  }, THROTTLE_MS).unref()
  await notify(database).catch(() => {})
}
