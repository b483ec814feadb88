import { router } from '../trpc.ts'
import { ship } from '../shipments/ship.ts'
import { assignSku } from './assign-sku.ts'
import { complete } from './complete.ts'
import { erase } from './erase.ts'
import { hold, release } from './manual-hold.ts'
import { shortages } from './shortages.ts'
import { cancel } from './cancel.ts'
import { confirm } from './confirm.ts'
import { create } from './create.ts'
import { get } from './get.ts'
import { list } from './list.ts'
import { events, items } from './parts.ts'
import { replace, update } from './update.ts'

export const ordersRouter = router({
  create,
  list,
  get,
  replace,
  update,
  confirm,
  ship,
  complete,
  hold,
  release,
  cancel,
  erase,
  assignSku,
  shortages,
  items,
  events,
})
