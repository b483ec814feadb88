import { defineEvent } from '../../platform/events.ts'
import type { OrderEvent } from './schemas/order.ts'

/** An entry of an order's timeline, without what storing it adds. */
export type NewOrderEvent = Pick<OrderEvent, 'type' | 'data'> & { orderId: string }

/** Every change of an order, in the order in which it is put on the timeline. */
export const ordersChanged = defineEvent<readonly NewOrderEvent[]>('orders.changed')

/** Each module erases what it keeps about the order. `traces` are texts by which to find the buyer in files. */
export const orderErased = defineEvent<{ orderId: string; traces: readonly string[] }>('order.erased')
