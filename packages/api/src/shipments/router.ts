import { addTrackingEvent } from '../tracking/add-event.ts'
import { tracking } from '../tracking/read.ts'
import { router } from '../trpc.ts'
import { get, list, listOfOrder } from './list.ts'
import { pickList } from './pick-list.ts'
import { voidShipment } from './void.ts'

export const shipmentsRouter = router({
  pickList,
  list,
  listOfOrder,
  get,
  void: voidShipment,
  tracking,
  addTrackingEvent,
})
