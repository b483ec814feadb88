import { router } from '../../platform/trpc.ts'
import { remove, rotateSecret, update } from './change-endpoint.ts'
import { create } from './create-endpoint.ts'
import { getDelivery, listDeliveries } from './read-deliveries.ts'
import { get, list, listByUser } from './read-endpoints.ts'
import { resend, resendUndelivered } from './resend.ts'
import { test } from './send-test.ts'

export const webhookEndpointsRouter = router({
  create,
  list,
  listByUser,
  get,
  update,
  delete: remove,
  rotateSecret,
  test,
  resend: resendUndelivered,
})

export const webhookDeliveriesRouter = router({ list: listDeliveries, get: getDelivery, resend })
