import { anyOf, defineQuery, type Params, type Tables, type Transaction } from '@waybill/db'
import { type Action, isActionAllowed, type OrderStatus } from '@waybill/domain'
import type { Selectable } from 'kysely'
import { createError } from '../../platform/errors/api-error.ts'
import { requireVersion } from '../../platform/require-version.ts'
import type { WithStockLock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { orderErrors } from './errors.ts'
import { requireVisible } from './read.ts'
import type { OrderActionInput } from './schemas/inputs.ts'

export type StoredItem = Selectable<Tables['orderItems']>

/** An order that this transaction has locked. The domain's functions give changed copies, which `saveOrder` stores. */
export interface LockedOrder extends Selectable<Tables['orders']> {
  items: StoredItem[]
  /** What the database has, for `saveOrder` to compare with. */
  stored: { status: OrderStatus; items: readonly StoredItem[] }
}

const selectOrders = defineQuery((qb, { ids }: Params<{ ids: readonly string[] }>) =>
  qb
    .selectFrom('orders')
    .selectAll()
    .where('id', '=', anyOf(ids))
    .orderBy('placedAt')
    .orderBy('number')
    .forNoKeyUpdate(),
)

const selectItems = defineQuery((qb, { ids }: Params<{ ids: readonly string[] }>) =>
  qb.selectFrom('orderItems').selectAll().where('orderId', '=', anyOf(ids)).orderBy('position'),
)

async function lockAndRead(db: Transaction, ids: readonly string[]): Promise<LockedOrder[]> {
  // Two statements, since the second has to see whatever was committed before the locks were granted.
  // They run in the order in which they are started.
  const [orders, allItems] = await Promise.all([selectOrders(db, { ids }), selectItems(db, { ids })])
  const itemsByOrder = new Map(orders.map(({ id }): [string, StoredItem[]] => [id, []]))
  for (const item of allItems) itemsByOrder.get(item.orderId)?.push(item)
  return orders.map((order) => {
    const items = itemsByOrder.get(order.id) ?? []
    return { ...order, items, stored: { status: order.status, items } }
  })
}

/**
 * Oldest first. Only the exclusive stock lock rules out a deadlock between two transactions that each lock several
 * orders.
 */
export async function lockOrders(
  { db }: WithStockLock<'exclusive'>,
  ids: readonly string[],
): Promise<LockedOrder[]> {
  return ids.length === 0 ? [] : lockAndRead(db, ids)
}

/** Whatever its status or channel, and even when it is erased. */
export async function lockOrderIfExists({ db }: UnitOfWork, id: string): Promise<LockedOrder | undefined> {
  return (await lockAndRead(db, [id]))[0]
}

/** Locks an order that the caller may see, if the caller's version is current and the status allows the action. */
export async function lockOrder(
  uow: UnitOfWork,
  action: Action,
  { id, version }: OrderActionInput,
): Promise<LockedOrder> {
  const order = requireVisible(await lockOrderIfExists(uow, id), id, uow)
  requireVersion(order, version)
  if (isActionAllowed(order, action)) return order
  if (action === 'cancel' && order.status === 'CANCELLED')
    throw createError(orderErrors.ORDER_ALREADY_CANCELLED)
  throw createError(orderErrors.ORDER_STATUS_INVALID, { action, status: order.status })
}
