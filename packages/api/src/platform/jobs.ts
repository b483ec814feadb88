import { defineQuery, type Params, type Queryable, toJsonb } from '@waybill/db'
import { sql } from 'kysely'

/** The jobs that the worker runs, with their payloads. */
export interface Jobs {
  import: { taskId: string }
  export: { taskId: string }
}

const addJob = defineQuery(
  (_qb, { name, payload }: Params<{ name: string; payload: object }>) =>
    sql`SELECT graphile_worker.add_job(${name}, ${toJsonb(payload)}::json)`,
)

/** The job commits and rolls back with the change that asks for it. */
export async function enqueue<Name extends keyof Jobs>(
  db: Queryable,
  name: Name,
  payload: Jobs[Name],
): Promise<void> {
  await addJob(db, { name, payload })
}
