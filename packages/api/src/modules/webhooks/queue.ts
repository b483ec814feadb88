import { defineQuery, insertRows, type Params, type Queryable, STATEMENT_TIME } from '@waybill/db'
import { type Caller, hasScope } from '../../platform/auth/caller.ts'
import { createId } from '../../platform/ids.ts'
import { type Audience, isInAudience, readerOf } from './audience.ts'
import { EVENT_FAMILIES, type EventType, familyOf, subscribes } from './schemas/event-types.ts'
import { SOURCES } from './subjects.ts'

/** Something that a webhook may report. */
export interface Change {
  type: EventType
  /** The ID of the order, shipment, SKU or task. */
  id: string
}

/** Counts payload text only. */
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
export async function queueWebhooks(db: Queryable, changes: readonly Change[]): Promise<void> {
  if (changes.length === 0) return
  let rows: NewDelivery[] = []
  let characters = 0
  for await (const row of deliveriesOf(db, changes, await listenersOf(db))) {
    rows.push(row)
    characters += row.payload.length
    if (characters < CHARACTERS_AT_ONCE) continue
    await insertDeliveries(db, { deliveries: rows })
    rows = []
    characters = 0
  }
  if (rows.length > 0) await insertDeliveries(db, { deliveries: rows })
}

async function listenersOf(db: Queryable): Promise<Listener[]> {
  const endpoints = await db.webhookEndpoint.findMany({
    where: { disabledReason: null },
    include: { client: true },
  })
  return endpoints.flatMap((endpoint) => {
    const reader = readerOf(endpoint)
    return reader ? { endpointId: endpoint.id, events: endpoint.events, reader } : []
  })
}

async function* deliveriesOf(
  db: Queryable,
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
      const found = await read(db, [...new Set(some.map(({ id }) => id))])
      const subjects = new Map(found.map((subject) => [subject.id, subject]))
      for (const { type, id } of some) {
        const subject = subjects.get(id)
        if (!subject) continue
        const { subjectId, readScopes, channel, maskable, present } = subject
        for (const { endpointId, events, reader } of listeners) {
          if (!subscribes(events, type) || !isInAudience(reader, subject)) continue
          yield {
            id: createId('whd'),
            messageId: createId('msg'),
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

const COLUMNS = [
  'id',
  'endpointId',
  'messageId',
  'type',
  'payload',
  'subjectId',
  'readScopes',
  'channel',
  'personal',
] as const

export const insertDeliveries = defineQuery(
  (qb, { deliveries }: Params<{ deliveries: readonly NewDelivery[] }>) =>
    insertRows(qb, 'webhookDeliveries', COLUMNS, deliveries, {
      createdAt: STATEMENT_TIME,
      nextAttemptAt: STATEMENT_TIME,
    }),
)
