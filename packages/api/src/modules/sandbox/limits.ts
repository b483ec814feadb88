import { defineQuery, type Queryable } from '@waybill/db'
import { sql } from 'kysely'

/** The sample data takes about 2 MiB. */
const MAX_BYTES = 32 * 1024 * 1024

const selectIfFull = defineQuery(
  () => sql`
    SELECT FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r'
    HAVING sum(pg_total_relation_size(oid)) > ${MAX_BYTES}`,
)

export async function isFull(db: Queryable): Promise<boolean> {
  return (await selectIfFull(db)).length > 0
}

// The stock lock comes too late for this: by then a change has locked the table of idempotency keys, which a reset
// truncates.
export const blockReset = defineQuery(() => sql`SELECT pg_advisory_xact_lock_shared(1463897420, 7001)`)

export const blockChanges = defineQuery(() => sql`SELECT pg_advisory_xact_lock(1463897420, 7001)`)
