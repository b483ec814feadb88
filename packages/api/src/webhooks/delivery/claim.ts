import { randomUUID } from 'node:crypto'
import type { Database, WebhookDelivery } from '@waybill/db'
import type { Endpoint } from '../audience.ts'

/** For each worker process. One client's endpoints cannot take all the places. */
const AT_ONCE = { perEndpoint: 8, overall: 256 }

export type Claimed = Pick<
  WebhookDelivery,
  'id' | 'messageId' | 'payload' | 'readScopes' | 'channel' | 'personal' | 'failures' | 'lease'
> & { endpoint: Endpoint }

/**
 * Leases due deliveries by putting their next attempt off, so no other worker takes them, yet a crash loses none.
 * When places are short, endpoints with the fewest attempts under way come first.
 */
export async function claimDue(
  database: Database,
  underWay: readonly Claimed[],
  leaseMs: number,
): Promise<Claimed[]> {
  const room = AT_ONCE.overall - underWay.length
  if (room <= 0) return []
  const rows = await database.$queryRaw<(Omit<Claimed, 'endpoint'> & { endpointId: string })[]>`
    WITH due AS MATERIALIZED (
      SELECT d.id
      FROM (SELECT id, cardinality(array_positions(${underWay.map(({ endpoint }) => endpoint.id)}::text[], id)) AS busy
            FROM webhook_endpoints WHERE disabled_reason IS NULL) e
      CROSS JOIN LATERAL (
        SELECT id, next_attempt_at FROM webhook_deliveries
        WHERE endpoint_id = e.id AND next_attempt_at <= now()
        ORDER BY next_attempt_at, id LIMIT greatest(${AT_ONCE.perEndpoint}::int - e.busy, 0)
        FOR NO KEY UPDATE SKIP LOCKED) d
      ORDER BY e.busy + row_number() OVER (PARTITION BY e.id ORDER BY d.next_attempt_at, d.id), d.next_attempt_at
      LIMIT ${room}
    )
    UPDATE webhook_deliveries
    SET lease = ${randomUUID()}, next_attempt_at = now() + ${leaseMs}::int * interval '1 millisecond'
    WHERE id = ANY(ARRAY(SELECT id FROM due))
    RETURNING id, endpoint_id AS "endpointId", message_id AS "messageId", payload, read_scopes AS "readScopes",
      channel, personal, failures, lease`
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

/** For attempts that were broken off: the next worker need not wait for the leases to end. */
export async function giveBack(database: Database, claimed: readonly Claimed[]): Promise<void> {
  for (const { id, lease } of claimed) {
    await database.$executeRaw`
      UPDATE webhook_deliveries SET lease = NULL, next_attempt_at = now() WHERE id = ${id} AND lease = ${lease}`
  }
}
