import { randomUUID } from 'node:crypto'
import {
  addMilliseconds,
  type Database,
  defineQuery,
  NOW,
  type Params,
  type WebhookDelivery,
} from '@waybill/db'
import { sql } from 'kysely'
import type { Endpoint } from '../audience.ts'

/** For each worker process. One client's endpoints cannot take all the slots. */
const MAX_CONCURRENT = { perEndpoint: 8, overall: 256 }

export type LeasedDelivery = Pick<
  WebhookDelivery,
  'id' | 'messageId' | 'payload' | 'readScopes' | 'channel' | 'personal' | 'failures' | 'lease'
> & { endpoint: Endpoint }

const leaseDueDeliveries = defineQuery(
  (qb, p: Params<{ busyEndpointIds: string[]; limit: number; lease: string; leaseMs: number }>) =>
    qb
      .with('endpoints', (q) =>
        q
          .selectFrom('webhookEndpoints')
          .select([
            'id',
            sql<number>`cardinality(array_positions(${p.busyEndpointIds}::text[], id))`.as('busy'),
          ])
          .where('disabledReason', 'is', null)
          .where((eb) => eb('pausedUntil', 'is', null).or('pausedUntil', '<=', NOW)),
      )
      .with(
        (cte) => cte('due').materialized(),
        (q) =>
          q
            .selectFrom('endpoints as e')
            .crossJoinLateral((eb) =>
              eb
                .selectFrom('webhookDeliveries as w')
                .select(['w.id', 'w.nextAttemptAt'])
                .whereRef('w.endpointId', '=', 'e.id')
                .where('w.nextAttemptAt', '<=', NOW)
                .orderBy('w.nextAttemptAt')
                .orderBy('w.id')
                .limit(sql<number>`greatest(${sql.lit(MAX_CONCURRENT.perEndpoint)} - ${eb.ref('e.busy')}, 0)`)
                .forNoKeyUpdate()
                .skipLocked()
                .as('d'),
            )
            .select('d.id')
            .orderBy((eb) =>
              eb(
                'e.busy',
                '+',
                eb.fn
                  .agg<number>('row_number')
                  .over((over) => over.partitionBy('e.id').orderBy('d.nextAttemptAt').orderBy('d.id')),
              ),
            )
            .orderBy('d.nextAttemptAt')
            .limit(p.limit),
      )
      .updateTable('webhookDeliveries')
      .set({ lease: p.lease, nextAttemptAt: addMilliseconds(NOW, p.leaseMs) })
      .where('id', '=', (eb) => sql<string>`any(array${eb.selectFrom('due').select('due.id')})`)
      .returning([
        'id',
        'endpointId',
        'messageId',
        'payload',
        'readScopes',
        'channel',
        'personal',
        'failures',
        'lease',
      ]),
)

/**
 * Leases due deliveries by postponing their next attempt, so no other worker takes them, yet a crash loses none. When
 * slots are scarce, endpoints with the fewest attempts in flight come first.
 */
export async function leaseDeliveries(
  database: Database,
  inFlight: readonly LeasedDelivery[],
  leaseMs: number,
): Promise<LeasedDelivery[]> {
  const freeSlots = MAX_CONCURRENT.overall - inFlight.length
  if (freeSlots <= 0) return []
  const rows = await leaseDueDeliveries(database, {
    busyEndpointIds: inFlight.map(({ endpoint }) => endpoint.id),
    limit: freeSlots,
    lease: randomUUID(),
    leaseMs,
  })
  if (rows.length === 0) return []

  const endpoints = await database.webhookEndpoint.findMany({
    where: { id: { in: [...new Set(rows.map(({ endpointId }) => endpointId))] }, disabledReason: null },
    include: { client: true },
  })
  return rows
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .flatMap((row) => {
      const endpoint = endpoints.find(({ id }) => id === row.endpointId)
      return endpoint ? { ...row, endpoint } : []
    })
}

const endLease = defineQuery((qb, { id, lease }: Params<Pick<LeasedDelivery, 'id' | 'lease'>>) =>
  qb
    .updateTable('webhookDeliveries')
    .set({ lease: null, nextAttemptAt: NOW })
    .where('id', '=', id)
    .where('lease', '=', lease),
)

/** For attempts that were aborted, so that the next worker need not wait for the leases to expire. */
export async function releaseLeases(
  database: Database,
  deliveries: readonly LeasedDelivery[],
): Promise<void> {
  for (const delivery of deliveries) await endLease(database, delivery)
}
