// Jobs are backed up as what was asked for, and not as graphile-worker's tables, which change between its releases.
//
// USES GRAPHILE-WORKER'S INTERNALS. Its public view `jobs` leaves out the payload, and nothing else gives it, so
// `listPendingJobs` reads that one column from `_private_jobs`. jobs.test.ts fails when the table changes.
import type pg from 'pg'

export interface Job {
  name: string
  payload: unknown
  runAt: string
}

/** Includes running jobs: each resumes from its last committed progress. */
export async function listPendingJobs(client: pg.Client): Promise<Job[]> {
  const { rows } = await client.query<Job>(
    `SELECT task_identifier AS name, payload, j.run_at::text AS "runAt"
     FROM graphile_worker.jobs j JOIN graphile_worker._private_jobs USING (id)
     WHERE j.attempts < j.max_attempts OR j.locked_at IS NOT NULL ORDER BY id`,
  )
  return rows
}

/** No worker is running, so a locked job is one that a killed worker left. */
export async function replaceJobs(client: pg.Client, jobs: Job[]): Promise<void> {
  await client.query(
    `SELECT graphile_worker.force_unlock_workers(ARRAY(SELECT DISTINCT locked_by FROM graphile_worker.jobs));
     SELECT FROM graphile_worker.complete_jobs(ARRAY(SELECT id FROM graphile_worker.jobs))`,
  )
  for (const { name, payload, runAt } of jobs) {
    await client.query('SELECT graphile_worker.add_job($1, $2::json, run_at => $3::timestamptz)', [
      name,
      JSON.stringify(payload),
      runAt,
    ])
  }
}
