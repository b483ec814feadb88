// The queues are in the database, so any server can report on the workers, which have no port.
import { type Database, defineQuery, NOW, type QueryBuilder, toInteger } from '@waybill/db'
import { type Expression, type RawBuilder, sql } from 'kysely'
import { Gauge, type Registry } from 'prom-client'
import { JOB_NAMES } from '../worker/tasks.ts'

/** The views that are read here, which are not in Waybill's schema. */
type Views = {
  'graphileWorker.jobs': {
    taskIdentifier: string
    lockedAt: Date | null
    runAt: Date
    attempts: number
    maxAttempts: number
  }
  pgStatActivity: { datname: string; applicationName: string }
}

const countSecondsSince = (time: Expression<Date>): RawBuilder<number> =>
  sql`greatest(extract(epoch from ${NOW} - ${time}), 0)::float8`

const countJobs = defineQuery((qb) =>
  qb
    .withTables<Views>()
    .selectFrom('graphileWorker.jobs')
    .select((eb) => [
      'taskIdentifier as name',
      eb
        .case()
        .when('lockedAt', 'is not', null)
        .then('running')
        .when('attempts', '>=', eb.ref('maxAttempts'))
        .then('failed')
        .when('attempts', '>', 0)
        .then('retrying')
        .else('waiting')
        .end()
        .as('state'),
      toInteger(eb.fn.countAll()).as('value'),
    ])
    .groupBy(['name', 'state']),
)

const selectJobDelay = defineQuery((qb) =>
  qb
    .withTables<Views>()
    .selectFrom('graphileWorker.jobs')
    .select(({ fn }) => countSecondsSince(fn.min('runAt')).as('value'))
    .where('lockedAt', 'is', null)
    .whereRef('attempts', '<', 'maxAttempts'),
)

const countWorkers = defineQuery((qb) =>
  qb
    .withTables<Views>()
    .selectFrom('pgStatActivity')
    .select(({ fn }) => toInteger(fn.countAll()).as('value'))
    .where('datname', '=', sql<string>`current_database()`)
    .where('applicationName', '=', 'waybill-worker'),
)

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a query's type can only be inferred
const fromPendingDeliveries = (qb: QueryBuilder) =>
  qb
    .selectFrom('webhookEndpoints as e')
    .innerJoin('webhookDeliveries as d', 'd.endpointId', 'e.id')
    .where('e.disabledReason', 'is', null)
    .where('d.nextAttemptAt', 'is not', null)

const countDeliveries = defineQuery((qb) =>
  fromPendingDeliveries(qb)
    .select((eb) => [
      eb
        .case()
        .when('lease', 'is not', null)
        .then('sending')
        .when('failures', '>', 0)
        .then('retrying')
        .else('waiting')
        .end()
        .as('state'),
      toInteger(eb.fn.countAll()).as('value'),
    ])
    .groupBy('state'),
)

const selectDeliveryDelay = defineQuery((qb) =>
  fromPendingDeliveries(qb).select(({ fn }) =>
    countSecondsSince(fn.min<Date>('d.nextAttemptAt')).as('value'),
  ),
)

interface QueueGauge {
  name: string
  help: string
  /** Each set of labels is reported, as 0 when the query has no row for it. */
  labels?: Record<string, string>[]
  /** Gives `value`, and a column for each label. */
  query: (database: Database) => Promise<{ value: number }[]>
}

const GAUGES: QueueGauge[] = [
  {
    name: 'waybill_jobs',
    help: 'Jobs of the whole installation. One that is "failed" has used up its attempts.',
    labels: JOB_NAMES.flatMap((name) =>
      ['waiting', 'running', 'retrying', 'failed'].map((state) => ({ name, state })),
    ),
    query: countJobs,
  },
  {
    name: 'waybill_jobs_delay_seconds',
    help: 'How long the oldest job that is due has waited for a worker.',
    query: selectJobDelay,
  },
  { name: 'waybill_workers', help: 'Processes that are running jobs.', query: countWorkers },
  {
    name: 'waybill_webhook_deliveries',
    help: 'Deliveries to enabled endpoints that have yet to succeed, in the whole installation.',
    labels: ['waiting', 'sending', 'retrying'].map((state) => ({ state })),
    query: countDeliveries,
  },
  {
    name: 'waybill_webhook_delay_seconds',
    help: 'How long the oldest delivery that is due has waited for a worker.',
    query: selectDeliveryDelay,
  },
]

export function registerQueueGauges(registry: Registry, database: Database): void {
  for (const { name, help, labels = [], query } of GAUGES) {
    new Gauge({
      name,
      help,
      labelNames: Object.keys(labels[0] ?? {}),
      registers: [registry],
      async collect() {
        const rows = await query(database)
        for (const each of labels) this.set(each, 0)
        for (const { value, ...rowLabels } of rows) this.set(rowLabels, value)
      },
    })
  }
}
