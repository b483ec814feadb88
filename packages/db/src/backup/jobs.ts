// Jobs are kept as what was asked for, and not as graphile-worker's tables, which change between its releases.
import type pg from 'pg'

export interface Job {
  name: string
  payload: unknown
  runAt: string
}

/** Those that are running too: each goes on from the progress that it had committed. */
export async function pendingJobs(client: pg.Client): Promise<Job[]> {
  const { rows } = await client.query<Job>(
    `SELECT task_identifier AS name, payload, j.run_at::text AS "runAt"
     FROM graphile_worker.jobs j JOIN graphile_worker._private_jobs USING (id)
     WHERE j.attempts < j.max_attempts OR j.locked_at IS NOT NULL ORDER BY id`,
  )
  return rows
}

export async function replaceJobs(client: pg.Client, jobs: Job[]): Promise<void> {
  await client.query('DELETE FROM graphile_worker._private_jobs')
  for (const { name, payload, runAt } of jobs) {
    await client.query('SELECT graphile_worker.add_job($1, $2::json, run_at => $3::timestamptz)', [
      name,
      JSON.stringify(payload),
      runAt,
    ])
  }
}
