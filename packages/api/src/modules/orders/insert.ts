import { setImmediate as nextTurn } from 'node:timers/promises'
import {
  canSuspendForeignKeys,
  definePreparedQuery,
  insertRows,
  type Params,
  resumeForeignKeys,
  type RowOf,
  STATEMENT_TIME,
  suspendForeignKeys,
  unnestRows,
} from '@waybill/db'
import { collectSkuIds } from '@waybill/domain'
import type { WithStockLock } from '../../platform/stock-lock.ts'
import { reserve } from '../inventory/index.ts'
import { calculateDigest } from './digest.ts'
import type { NewOrderEvent } from './events.ts'
import type { StoredItem } from './lock.ts'
import type { PlannedOrder } from './plan.ts'
import { OPTIONAL_FIELDS } from './schemas/optional-fields.ts'
import { addToTimeline, type EventDetails } from './timeline.ts'

const COLUMNS = [
  'id',
  'channel',
  'externalId',
  'status',
  'holdReason',
  'heldFrom',
  'shippingAddress',
  'currency',
  'subtotalAmount',
  'discountAmount',
  'shippingAmount',
  'taxAmount',
  'taxIncluded',
  'totalAmount',
  'arrivalDigest',
  'placedAt',
  ...OPTIONAL_FIELDS,
] as const

const insertOrderRows = definePreparedQuery(
  (qb, { orders }: Params<{ orders: (PlannedOrder & { arrivalDigest: string })[] }>) =>
    insertRows(qb, 'orders', COLUMNS, orders, {
      createdAt: STATEMENT_TIME,
      updatedAt: STATEMENT_TIME,
    }).returning([
      'number',
      'version',
      'paymentStatus',
      'paidAmount',
      'refundedAmount',
      'creditAmount',
      'createdAt',
      'updatedAt',
    ]),
)

/** What the database decides about a new order. */
export type GeneratedFields = RowOf<typeof insertOrderRows>

const ITEM_COLUMN_TYPES = {
  id: 'text',
  orderId: 'text',
  position: 'int',
  skuId: 'text',
  name: 'text',
  quantity: 'int',
  shippedQuantity: 'int',
  cancelledQuantity: 'int',
  unitPrice: 'numeric',
  lineTotal: 'numeric',
}

export const insertItems = definePreparedQuery((qb, { items }: Params<{ items: readonly StoredItem[] }>) =>
  qb
    .insertInto('orderItems')
    .columns(Object.keys(ITEM_COLUMN_TYPES) as (keyof typeof ITEM_COLUMN_TYPES)[])
    .expression(unnestRows(items, ITEM_COLUMN_TYPES)),
)

/** Writes planned orders with their lines, reservations and first events. One order takes one round trip. */
export async function insertOrders(
  uow: WithStockLock,
  orders: readonly PlannedOrder[],
  details?: EventDetails,
): Promise<GeneratedFields[]> {
  if (orders.length === 0) return []
  const { db } = uow
  const chunks = chunkItems(orders)
  const suspendsKeys = chunks.length > 1 && (await canSuspendForeignKeys(db))
  const generated = insertOrderRows(db, {
    orders: orders.map((order) => Object.assign({ arrivalDigest: calculateDigest(order) }, order)),
  })

  if (suspendsKeys) suspendForeignKeys(db)
  let sent: Promise<unknown> = generated
  for (const [index, items] of chunks.entries()) {
    // Lets the pending statements be sent, so that PostgreSQL stores them while the next chunk is serialized.
    if (index > 0) await Promise.race([sent, nextTurn()])
    sent = Promise.all([sent, insertItems(db, { items })])
  }

  const events = orders.map(({ id, status, hold }): NewOrderEvent => ({
    orderId: id,
    type: 'order.created',
    data: { from: null, to: status, ...hold, ...details },
  }))
  await Promise.all([
    sent,
    suspendsKeys && resumeForeignKeys(db, collectSkuIds(chunks.flat())),
    reserve(
      uow,
      orders.flatMap(({ allocations }) => allocations),
    ),
    addToTimeline(uow, events),
  ])
  return generated
}

const ITEMS_IN_CHUNK = 500

function chunkItems(orders: readonly PlannedOrder[]): StoredItem[][] {
  const chunks: StoredItem[][] = []
  for (const { items } of orders) {
    const last = chunks.at(-1)
    if (last && last.length < ITEMS_IN_CHUNK) last.push(...items)
    else chunks.push([...items])
  }
  return chunks
}
