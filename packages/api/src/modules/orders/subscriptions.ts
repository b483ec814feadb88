import { subscribeTo } from '../../platform/events.ts'
import { skuTrackingChanged } from '../catalog/index.ts'
import { countBelowReserved, stockChanged } from '../inventory/index.ts'
import { recordChange } from '../live-updates/index.ts'
import { ordersChanged } from './events.ts'
import { holdDisplacedOrders } from './hold-for-shortage.ts'
import { releaseWaitingOrders } from './release-waiting.ts'
import { applySkuTrackingChange } from './sku-tracking.ts'

export const orderSubscriptions = [
  subscribeTo(stockChanged, (uow, changes) => uow.defer(releaseWaitingOrders, changes)),
  subscribeTo(countBelowReserved, holdDisplacedOrders),
  subscribeTo(skuTrackingChanged, applySkuTrackingChange),
  subscribeTo(ordersChanged, (uow, events) => {
    if (events.length > 0) recordChange(uow, { orders: events.map(({ orderId }) => orderId) })
  }),
]
