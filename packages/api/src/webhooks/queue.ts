import type { Transaction } from '@waybill/db'
import { type Caller, hasScope } from '../callers/caller.ts'
import { newId } from '../ids.ts'
import { type Audience, isInAudience, readerOf } from './audience.ts'
import { EVENT_FAMILIES, familyOf, subscribes } from './event-types.ts'
import type { Change } from './journal.ts'
import { SOURCES } from './subjects.ts'

/** Of payload text in one statement. */
const CHARACTERS_AT_ONCE = 2_000_000

interface Listener {
  endpointId: string
  events: string[]
  reader: Caller
}

interface NewDelivery extends Audience {
  id: string
  endpointId: string
  messageId: string
  type: string
  payload: string
  subjectId: string | null
  personal: boolean
}

/** Stores a delivery for each change and each endpoint that wants it and may read it. */
export async function queueWebhooks(tx: Transaction, changes: readonly Change[]): Promise<void> {
  if (changes.length === 0) return
  let rows: NewDelivery[] = []
  let characters = 0
  for await (const row of deliveriesOf(tx, changes, await listenersOf(tx))) {
    rows.push(row)
    characters += row.payload.length
    if (characters < CHARACTERS_AT_ONCE) continue
    await insertDeliveries(tx, rows)
    rows = []
    characters = 0
  }
  if (rows.length > 0) await insertDeliveries(tx, rows)
}

async function listenersOf(tx: Transaction): Promise<Listener[]> {
  const endpoints = await tx.webhookEndpoint.findMany({
    where: { disabledReason: null },
    include: { client: true },
  })
  return endpoints.flatMap((endpoint) => {
    const reader = readerOf(endpoint)
    return reader ? { endpointId: endpoint.id, events: endpoint.events, reader } : []
  })
}

async function* deliveriesOf(
  tx: Transaction,
  changes: readonly Change[],
  listeners: readonly Listener[],
): AsyncGenerator<NewDelivery> {
  const timestamp = new Date().toISOString()
  const wanted = changes.filter(({ type }) => listeners.some(({ events }) => subscribes(events, type)))
  for (const family of EVENT_FAMILIES) {
    const { atOnce, read } = SOURCES[family]
    const ofFamily = wanted.filter(({ type }) => familyOf(type) === family)
    for (let start = 0; start < ofFamily.length; start += atOnce) {
      const some = ofFamily.slice(start, start + atOnce)
      const found = await read(tx, [...new Set(some.map(({ id }) => id))])
      const subjects = new Map(found.map((subject) => [subject.id, subject]))
      for (const { type, id } of some) {
        const subject = subjects.get(id)
        if (!subject) continue
        const { subjectId, readScopes, channel, maskable, present } = subject
        for (const { endpointId, events, reader } of listeners) {
          if (!subscribes(events, type) || !isInAudience(reader, subject)) continue
          yield {
            id: newId('whd'),
            messageId: newId('msg'),
            endpointId,
            type,
            payload: JSON.stringify({ type, timestamp, data: present(reader) }),
            subjectId,
            readScopes,
            channel,
            personal: maskable && hasScope(reader, 'pii:read'),
          }
        }
      }
    }
  }
}

export async function insertDeliveries(tx: Transaction, rows: readonly NewDelivery[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO webhook_deliveries (
      id, endpoint_id, message_id, type, payload, subject_id, read_scopes, channel, personal,
      created_at, next_attempt_at)
    SELECT d.*, statement_timestamp(), statement_timestamp()
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS d(
      id text, "endpointId" text, "messageId" text, type text, payload text, "subjectId" text,
      "readScopes" text[], channel text, personal boolean)`
}
