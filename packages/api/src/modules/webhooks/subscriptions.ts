import { subscribeTo } from '../../platform/events.ts'
import { shipmentTracked, trackingExpired } from '../fulfillment/index.ts'
import { endpointsRevoked } from '../identity/index.ts'
import { stockChanged } from '../inventory/index.ts'
import { type NewOrderEvent, orderErased, ordersChanged } from '../orders/index.ts'
import { taskEnded, taskRedacted } from '../tasks/index.ts'
import { disableEndpoints } from './change-endpoint.ts'
import { deleteTrackingDeliveries, erasePayloads } from './erase.ts'
import { addToOutbox } from './outbox.ts'
import type { Change } from './queue.ts'

/** Shipping and voiding change both an order and a shipment, and a receiver may follow only one of the two. */
function toChanges({ orderId, type, data: { shipmentId } }: NewOrderEvent): Change[] {
  const isVoid = type === 'shipment.voided' || type === 'payment.voided'
  const ofOrder: Change = { type: isVoid ? 'order.updated' : type, id: orderId }
  return shipmentId
    ? [ofOrder, { type: isVoid ? 'shipment.voided' : 'shipment.created', id: shipmentId }]
    : [ofOrder]
}

const TASK_EVENTS = {
  SUCCEEDED: 'task.succeeded',
  FAILED: 'task.failed',
  CANCELLED: 'task.cancelled',
} as const

export const webhookSubscriptions = [
  subscribeTo(ordersChanged, (uow, events) => addToOutbox(uow, events.flatMap(toChanges))),
  subscribeTo(stockChanged, addToOutbox),
  subscribeTo(shipmentTracked, (uow, { shipmentId: id, isNewlyDelivered }) => {
    addToOutbox(uow, [{ type: 'shipment.updated', id }])
    if (isNewlyDelivered) addToOutbox(uow, [{ type: 'shipment.delivered', id }])
  }),
  subscribeTo(trackingExpired, deleteTrackingDeliveries),
  subscribeTo(taskEnded, (uow, { id, status }) => addToOutbox(uow, [{ type: TASK_EVENTS[status], id }])),
  subscribeTo(orderErased, (uow, { orderId }) => erasePayloads(uow, orderId)),
  subscribeTo(taskRedacted, (uow, { taskId }) => erasePayloads(uow, taskId)),
  subscribeTo(endpointsRevoked, disableEndpoints),
]
