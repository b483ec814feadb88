// Orders, from creation to erasure, with their holds, payments and timeline.
export { getActionRoute } from './actions.ts'
export { cancelOrder, cancelOrders } from './cancel.ts'
export { confirmOrder } from './confirm.ts'
export { createOrder } from './create.ts'
export { calculateDigest } from './digest.ts'
export type { OrderDraft } from './draft.ts'
export { lockErasure } from './erase-lock.ts'
export { orderErrors } from './errors.ts'
export { type ErasedOrder, type NewOrderEvent, orderErased, ordersChanged } from './events.ts'
export { holdForShortage } from './hold-for-shortage.ts'
export { insertOrders } from './insert.ts'
export { LEFT_TO_SHIP } from './left-to-ship.ts'
export { orderFilters, toOrderFilter } from './list.ts'
export { type LockedOrder, lockOrder, lockOrders, type StoredItem } from './lock.ts'
export { maskAddress } from './masking.ts'
export { paymentErrors } from './payment-errors.ts'
export { applyCredit } from './payments/credit.ts'
export { recordPayment, recordRefund } from './payments/record.ts'
export { type PlannedOrder, planOrder } from './plan.ts'
export { getAttribution, presentOrder, presentReturn, presentShipment } from './present.ts'
export { type DraftLine, priceOrder } from './pricing.ts'
export { readOrder, requireOrder, requireVisible, withItems } from './read.ts'
export { findServableOrderIds } from './release-waiting.ts'
export { lockPoolAndReadSkus } from './reserve.ts'
export { orderBatchesRouter, orderProcedures, paymentsRouter } from './router.ts'
export { describeActionRoute, describeListRoute } from './routes.ts'
export { applyTransitions, saveOrder } from './save.ts'
export {
  type ItemQuantities,
  MAX_LINES,
  newAddress,
  newItem,
  newOrder,
  type NewOrder,
  orderIdParam,
} from './schemas/inputs.ts'
export { optionalFieldInputs, pickOptionalFields } from './schemas/optional-fields.ts'
export { order } from './schemas/order.ts'
export { orderReturn, type OrderReturn, returnDocs } from './schemas/return.ts'
export { type MovedLine, shipment, type Shipment, SHIPMENT_ACTIONS } from './schemas/shipment.ts'
export { findReturnedLine, getShipmentActionRoute, withShippedOrder } from './shipment-actions.ts'
export { orderSubscriptions } from './subscriptions.ts'
export type { EventDetails } from './timeline.ts'
