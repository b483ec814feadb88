import { type Database, Prisma } from '@waybill/db'
import { Gauge, type Registry } from 'prom-client'
import { JOB_NAMES } from '../worker/tasks.ts'

interface Reading {
  name: string
  help: string
  labelNames?: string[]
  /** Gives `value`, and a column for each label. */
  statement: Prisma.Sql
}

const PENDING_DELIVERIES = Prisma.sql`
  webhook_endpoints e JOIN webhook_deliveries d ON d.endpoint_id = e.id
  WHERE e.disabled_reason IS NULL AND d.next_attempt_at IS NOT NULL`

const READINGS: Reading[] = [
  {
    name: 'waybill_jobs',
    help: 'Jobs of the whole installation. One that is "failed" has used up its attempts.',
    labelNames: ['name', 'state'],
    statement: Prisma.sql`
      SELECT name, state, count(id)::float8 AS value
      FROM unnest(${JOB_NAMES}::text[]) name CROSS JOIN unnest('{waiting,running,retrying,failed}'::text[]) state
      LEFT JOIN graphile_worker.jobs ON task_identifier = name AND state = CASE
        WHEN locked_at IS NOT NULL THEN 'running' WHEN attempts >= max_attempts THEN 'failed'
        WHEN attempts > 0 THEN 'retrying' ELSE 'waiting' END
      GROUP BY 1, 2`,
  },
  {
    name: 'waybill_jobs_delay_seconds',
    help: 'How long the oldest job that is due has waited for a worker.',
    statement: Prisma.sql`
      SELECT greatest(extract(epoch FROM now() - min(run_at)), 0)::float8 AS value
      FROM graphile_worker.jobs WHERE locked_at IS NULL AND attempts < max_attempts`,
  },
  {
    name: 'waybill_workers',
    help: 'Processes that are running jobs.',
    statement: Prisma.sql`
      SELECT count(*)::float8 AS value FROM pg_stat_activity
      WHERE datname = current_database() AND application_name = 'waybill-worker'`,
  },
  {
    name: 'waybill_webhook_deliveries',
    help: 'Deliveries to enabled endpoints that have yet to succeed, in the whole installation.',
    labelNames: ['state'],
    statement: Prisma.sql`
      SELECT state, count(id)::float8 AS value
      FROM unnest('{waiting,sending,retrying}'::text[]) state
      LEFT JOIN (SELECT d.id, d.lease, d.failures FROM ${PENDING_DELIVERIES}) pending ON state = CASE
        WHEN lease IS NOT NULL THEN 'sending' WHEN failures > 0 THEN 'retrying' ELSE 'waiting' END
      GROUP BY 1`,
  },
  {
    name: 'waybill_webhook_delay_seconds',
    help: 'How long the oldest delivery that is due has waited for a worker.',
    statement: Prisma.sql`
      SELECT greatest(extract(epoch FROM now() - min(d.next_attempt_at)), 0)::float8 AS value FROM ${PENDING_DELIVERIES}`,
  },
]

/** The queues are in the database, so any server can speak for the workers, which have no port. */
export function watchQueues(registry: Registry, database: Database): void {
  for (const { statement, ...described } of READINGS) {
    new Gauge({
      ...described,
      registers: [registry],
      async collect() {
        for (const { value, ...labels } of await database.$queryRaw<{ value: number }[]>(statement))
          this.set(labels, value)
      },
    })
  }
}
