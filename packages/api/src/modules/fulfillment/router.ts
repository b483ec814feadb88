import { router } from '../../platform/trpc.ts'
import { createReturn } from './create-return.ts'
import { getReturn, listReturns } from './list-returns.ts'
import { get, list, listOfOrder } from './list-shipments.ts'
import { pickList } from './pick-list.ts'
import { addTrackingEvent } from './tracking/add-event.ts'
import { listTracking } from './tracking/read.ts'
import { voidShipment } from './void-shipment.ts'

export const shipmentsRouter = router({
  pickList,
  list,
  listOfOrder,
  get,
  void: voidShipment,
  tracking: listTracking,
  addTrackingEvent,
})

export const returnsRouter = router({ create: createReturn, list: listReturns, get: getReturn })
