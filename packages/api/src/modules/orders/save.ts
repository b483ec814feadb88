import { CLOCK_TIME, defineQuery, type Params, selectRows } from '@waybill/db'
import { getPaymentStatus } from '@waybill/domain'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import type { LockedOrder, StoredItem } from './lock.ts'
import type { OrderEvent } from './schemas/order.ts'
import { addToTimeline, type EventDetails } from './timeline.ts'

/** A changed order, and what its timeline is to say about the change. */
export interface Transition {
  order: LockedOrder
  event: Pick<OrderEvent, 'type'> & EventDetails
}

const ORDER_COLUMN_TYPES = {
  id: 'text',
  status: 'order_status',
  holdReason: 'hold_reason',
  heldFrom: 'order_status',
  paymentStatus: 'payment_status',
  paidAmount: 'numeric',
  refundedAmount: 'numeric',
  creditAmount: 'numeric',
}

const updateOrders = defineQuery((qb, { orders }: Params<{ orders: readonly LockedOrder[] }>) =>
  qb
    .updateTable('orders as o')
    .from(selectRows(orders, ORDER_COLUMN_TYPES).as('n'))
    .set((eb) => ({
      status: eb.ref('n.status'),
      holdReason: eb.ref('n.holdReason'),
      heldFrom: eb.ref('n.heldFrom'),
      paymentStatus: eb.ref('n.paymentStatus'),
      paidAmount: eb.ref('n.paidAmount'),
      refundedAmount: eb.ref('n.refundedAmount'),
      creditAmount: eb.ref('n.creditAmount'),
      version: eb('o.version', '+', 1),
      updatedAt: CLOCK_TIME,
    }))
    .whereRef('o.id', '=', 'n.id'),
)

const ITEM_COLUMN_TYPES = {
  id: 'text',
  shippedQuantity: 'int',
  cancelledQuantity: 'int',
  returnedQuantity: 'int',
}

const updateItems = defineQuery((qb, { items }: Params<{ items: readonly StoredItem[] }>) =>
  qb
    .updateTable('orderItems as i')
    .from(selectRows(items, ITEM_COLUMN_TYPES).as('n'))
    .set((eb) => ({
      shippedQuantity: eb.ref('n.shippedQuantity'),
      cancelledQuantity: eb.ref('n.cancelledQuantity'),
      returnedQuantity: eb.ref('n.returnedQuantity'),
    }))
    .whereRef('i.id', '=', 'n.id'),
)

/**
 * Stores each order's status, hold, payment sums and shipped, cancelled and returned counts, and raises its version.
 * Nothing else writes those, so every change is on the timeline and `paymentStatus` always follows from the balance.
 * The fields that an edit changes are written by the edit itself.
 */
export async function applyTransitions(uow: UnitOfWork, transitions: readonly Transition[]): Promise<void> {
  if (transitions.length === 0) return
  const orders = transitions.map(({ order }) => ({ ...order, paymentStatus: getPaymentStatus(order) }))
  const items = orders.flatMap(findChangedItems)
  const events = transitions.map(({ order, event: { type, ...details } }) => ({
    orderId: order.id,
    type,
    data: {
      from: order.stored.status,
      to: order.status,
      holdReason: order.holdReason ?? undefined,
      ...details,
    },
  }))
  await Promise.all([
    updateOrders(uow.db, { orders }),
    items.length > 0 && updateItems(uow.db, { items }),
    addToTimeline(uow, events),
  ])
}

/** Applies one transition. The result can be changed and saved again; its `version` is still the one that was read. */
export async function saveOrder(
  uow: UnitOfWork,
  order: LockedOrder,
  event: Transition['event'],
): Promise<LockedOrder> {
  await applyTransitions(uow, [{ order, event }])
  return { ...order, stored: { status: order.status, items: order.items } }
}

function findChangedItems({ items, stored }: LockedOrder): StoredItem[] {
  return items.filter((item, index) => {
    const before = stored.items[index]
    return (
      item.shippedQuantity !== before?.shippedQuantity ||
      item.cancelledQuantity !== before.cancelledQuantity ||
      item.returnedQuantity !== before.returnedQuantity
    )
  })
}
