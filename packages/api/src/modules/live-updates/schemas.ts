// What changed, and which queries that makes stale. The server and the console share these rules.
import { z } from 'zod'

const TOPICS = [
  'orders',
  'stock',
  'catalog',
  'warehouses',
  'bins',
  'tasks',
  'webhooks',
  'users',
  'clients',
] as const
export type Topic = (typeof TOPICS)[number]

/** For each topic that changed, the IDs of its records, or `all`. Null means that anything may have changed. */
const changeSet = z.partialRecord(z.enum(TOPICS), z.union([z.literal('all'), z.array(z.string())])).nullable()
export type ChangeSet = z.output<typeof changeSet>

/** On a mutation's response to a signed-in user: its change set. */
export const CHANGES_HEADER = 'Waybill-Changes'

/** Keeps a change set small enough for a header behind a proxy, and for a NOTIFY. */
const MAX_IDS = 20
const MAX_ENCODED_LENGTH = 2000

export function mergeChangeSets(a: ChangeSet, b: ChangeSet): ChangeSet {
  if (!a || !b) return null
  const merged = { ...a }
  for (const topic of TOPICS) {
    const [first = [], second] = [a[topic], b[topic]]
    if (!second) continue
    const ids = first === 'all' || second === 'all' ? undefined : new Set([...first, ...second])
    merged[topic] = ids && ids.size <= MAX_IDS ? [...ids] : 'all'
  }
  return merged
}

export function encodeChangeSet(changes: ChangeSet): string {
  const encoded = encodeURIComponent(JSON.stringify(changes))
  if (!changes || encoded.length <= MAX_ENCODED_LENGTH) return encoded
  return encodeChangeSet(Object.fromEntries(Object.keys(changes).map((topic) => [topic, 'all'])))
}

/** What cannot be read, such as a newer release's topic, means that anything may have changed. */
export function decodeChangeSet(encoded: string | null | undefined): ChangeSet {
  try {
    return changeSet.parse(JSON.parse(decodeURIComponent(encoded ?? '')))
  } catch {
    return null
  }
}

interface ProcedureTopics {
  /** What its queries show. With an input field's name, only the record that this field names. */
  reads: readonly (Topic | readonly [Topic, idField: string])[]
  /** What its mutations change, besides what they report with `recordChange`, such as the IDs of orders and SKUs. */
  writes?: readonly Topic[]
}

/** By router, or by procedure where one differs from its router. */
export const PROCEDURE_TOPICS: Record<string, ProcedureTopics> = {
  orders: { reads: ['orders'] },
  'orders.get': { reads: [['orders', 'id']] },
  'orders.shortages': { reads: [['orders', 'id'], 'stock', 'catalog'] },
  'orders.erase': { reads: [], writes: ['tasks', 'webhooks'] },
  orderBatches: { reads: ['orders'] },
  shipments: { reads: ['orders'] },
  'shipments.addTrackingEvent': { reads: [], writes: ['orders'] },
  'shipments.pickList': { reads: ['orders', 'stock', 'catalog', 'warehouses'] },
  returns: { reads: ['orders'] },
  payments: { reads: ['orders'] },
  products: { reads: ['catalog'], writes: ['catalog'] },
  skus: { reads: ['catalog'], writes: ['catalog'] },
  warehouses: { reads: ['warehouses'], writes: ['warehouses'] },
  locations: { reads: ['bins'], writes: ['bins', 'stock'] },
  stock: { reads: [['stock', 'skuId'], 'catalog', 'warehouses'] },
  stockMovements: { reads: [['stock', 'skuId']] },
  stockTransfers: { reads: [['stock', 'skuId']] },
  imports: { reads: ['tasks'], writes: ['tasks'] },
  exports: { reads: ['tasks'], writes: ['tasks'] },
  tasks: { reads: ['tasks'], writes: ['tasks'] },
  webhookEndpoints: { reads: ['webhooks', 'clients', 'users'], writes: ['webhooks'] },
  webhookDeliveries: { reads: ['webhooks'], writes: ['webhooks'] },
  requestLogs: { reads: [] },
  me: { reads: ['users'] },
  oauth: { reads: [] },
  encryption: { reads: ['clients'], writes: ['clients'] },
  reference: { reads: [] },
  setup: { reads: ['users'], writes: ['users'] },
  users: { reads: ['users', 'clients', 'webhooks'], writes: ['users', 'clients', 'webhooks'] },
  account: { reads: ['users'], writes: ['users'] },
  passwordLinks: { reads: ['users'], writes: ['users'] },
  invitations: { reads: ['users'], writes: ['users'] },
  clients: { reads: ['clients', 'users'], writes: ['clients'] },
  samples: { reads: ['orders', 'catalog'], writes: ['catalog', 'warehouses', 'tasks'] },
  dashboard: { reads: ['orders', 'stock', 'catalog'] },
  changes: { reads: [] },
  practice: { reads: [], writes: ['orders', 'stock', 'catalog', 'warehouses'] },
}

function findTopics(path: string): ProcedureTopics | undefined {
  return PROCEDURE_TOPICS[path] ?? PROCEDURE_TOPICS[path.split('.')[0] ?? '']
}

export function getMutationChanges(path: string): ChangeSet {
  const topics = findTopics(path)
  return topics ? Object.fromEntries((topics.writes ?? []).map((topic) => [topic, 'all'])) : null
}

export function isQueryAffected(changes: ChangeSet, path: string, input: unknown): boolean {
  const topics = findTopics(path)
  if (!changes || !topics) return true
  return topics.reads.some((read) => {
    const [topic, idField = ''] = typeof read === 'string' ? [read] : read
    const ids = changes[topic]
    const id = (input as Record<string, unknown> | undefined)?.[idField]
    return ids !== undefined && (ids === 'all' || typeof id !== 'string' || ids.includes(id))
  })
}
