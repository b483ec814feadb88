import { router } from '../../platform/trpc.ts'
import { assignSku } from './assign-sku.ts'
import * as orderBatches from './batch.ts'
import { cancel } from './cancel.ts'
import { complete } from './complete.ts'
import { confirm } from './confirm.ts'
import { create } from './create.ts'
import { erase } from './erase.ts'
import { get } from './get.ts'
import { hold } from './hold.ts'
import { events, items } from './list-items-and-events.ts'
import { list } from './list.ts'
import { getPayment, listPayments } from './payments/list.ts'
import { createPayment, createRefund } from './payments/record.ts'
import { voidPayment } from './payments/void.ts'
import { release } from './release.ts'
import { shortages } from './shortages.ts'
import { replace, update } from './update.ts'

/** The root router adds fulfillment's `ship` to these. */
export const orderProcedures = {
  create,
  list,
  get,
  replace,
  update,
  confirm,
  complete,
  hold,
  release,
  cancel,
  erase,
  assignSku,
  shortages,
  items,
  events,
}

export const paymentsRouter = router({
  create: createPayment,
  refund: createRefund,
  void: voidPayment,
  list: listPayments,
  get: getPayment,
})

export const orderBatchesRouter = router({ create: orderBatches.create })
