import { defineQuery, insertRows, type Params, type Queryable, STATEMENT_TIME } from '@waybill/db'
import { type Caller, hasScope } from '../../platform/auth/caller.ts'
import { createId } from '../../platform/ids.ts'
import { type Audience, isInAudience, toEndpointCaller } from './audience.ts'
import { EVENT_FAMILIES, type EventType, getEventFamily, isSubscribed } from './schemas/event-types.ts'
import { RESOURCE_LOADERS } from './resources.ts'

/** Something that a webhook may report. */
export interface Change {
  type: EventType
  /** The ID of the order, shipment, SKU or task. */
  id: string
}

/** Counts payload text only. */
const MAX_CHARACTERS_PER_INSERT = 2_000_000

interface Subscriber {
  endpointId: string
  events: string[]
  caller: Caller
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
  for await (const row of generateDeliveries(db, changes, await listSubscribers(db))) {
    rows.push(row)
    characters += row.payload.length
    if (characters < MAX_CHARACTERS_PER_INSERT) continue
    await insertDeliveries(db, { deliveries: rows })
    rows = []
    characters = 0
  }
  if (rows.length > 0) await insertDeliveries(db, { deliveries: rows })
}

async function listSubscribers(db: Queryable): Promise<Subscriber[]> {
  const endpoints = await db.webhookEndpoint.findMany({
    where: { disabledReason: null },
    include: { client: true },
  })
  return endpoints.flatMap((endpoint) => {
    const caller = toEndpointCaller(endpoint)
    return caller ? { endpointId: endpoint.id, events: endpoint.events, caller } : []
  })
}

async function* generateDeliveries(
  db: Queryable,
  changes: readonly Change[],
  subscribers: readonly Subscriber[],
): AsyncGenerator<NewDelivery> {
  const timestamp = new Date().toISOString()
  const wanted = changes.filter(({ type }) => subscribers.some(({ events }) => isSubscribed(events, type)))
  for (const family of EVENT_FAMILIES) {
    const { batchSize: atOnce, read } = RESOURCE_LOADERS[family]
    const ofFamily = wanted.filter(({ type }) => getEventFamily(type) === family)
    for (let start = 0; start < ofFamily.length; start += atOnce) {
      const batch = ofFamily.slice(start, start + atOnce)
      const found = await read(db, [...new Set(batch.map(({ id }) => id))])
      const resources = new Map(found.map((resource) => [resource.id, resource]))
      for (const { type, id } of batch) {
        const resource = resources.get(id)
        if (!resource) continue
        const { subjectId, readScopes, channel, maskable, present } = resource
        for (const { endpointId, events, caller } of subscribers) {
          if (!isSubscribed(events, type) || !isInAudience(caller, resource)) continue
          yield {
            id: createId('whd'),
            messageId: createId('msg'),
            endpointId,
            type,
            payload: JSON.stringify({ type, timestamp, data: present(caller) }),
            subjectId,
            readScopes,
            channel,
            personal: maskable && hasScope(caller, 'pii:read'),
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
