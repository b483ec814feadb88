import { defineEvent } from '../../platform/events.ts'
import type { BuyerTraces } from './erase-traces.ts'
import type { OrderEvent } from './schemas/order.ts'

/** An entry of an order's timeline, without what storing it adds. */
export type NewOrderEvent = Pick<OrderEvent, 'type' | 'data'> & { orderId: string }

/** Every change of an order, in the order in which it is put on the timeline. */
export const ordersChanged = defineEvent<readonly NewOrderEvent[]>('orders.changed')

export interface ErasedOrder {
  orderId: string
  number: number
  channel: string
  externalId: string | null
  traces: BuyerTraces
}

/** Each module erases what it keeps about the order. */
export const orderErased = defineEvent<ErasedOrder>('order.erased')
