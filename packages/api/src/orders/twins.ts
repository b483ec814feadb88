// An order that arrives twice, by any route, exists once: `(channel, externalId)` is unique.
import { query, type Transaction } from '@waybill/db'
import { refusal } from '../errors/refusal.ts'

interface Numbered {
  id?: string | undefined
  channel: string
  externalId?: string | null | undefined
}

interface Twin {
  id: string
  channel: string
  externalId: string
}

/** Makes twins that arrive together take turns. Whoever is alone behind the stock gate does not need it. */
export async function lockNumber(tx: Transaction, { channel, externalId }: Numbered): Promise<void> {
  if (externalId)
    await query(tx)`SELECT pg_advisory_xact_lock(hashtextextended(${`${channel} ${externalId}`}, 1))`
}

/** Another order with the channel and external ID of one of these. */
export async function findTwin(tx: Transaction, orders: readonly Numbered[]): Promise<Twin | undefined> {
  const numbered = orders.filter(({ externalId }) => externalId)
  if (numbered.length === 0) return undefined
  const [twin] = await query<Twin>(tx)`
    SELECT o.id, n.channel, n."externalId"
    FROM json_to_recordset(${JSON.stringify(numbered, ['id', 'channel', 'externalId'])}::json)
      AS n(id text, channel text, "externalId" text),
    LATERAL (SELECT id FROM orders WHERE external_id = n."externalId" AND channel = n.channel LIMIT 1) o
    WHERE o.id IS DISTINCT FROM n.id
    LIMIT 1`
  return twin
}

export function refuseTwin(twin: Twin | undefined): void {
  if (twin) throw refusal('ORDER_ALREADY_EXISTS', twin).at(['externalId'])
}

export async function requireNew(tx: Transaction, orders: readonly Numbered[]): Promise<void> {
  refuseTwin(await findTwin(tx, orders))
}
