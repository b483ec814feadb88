import { anyOf, defineQuery, NOW, type Params } from '@waybill/db'
import { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { canReadPayload } from './audience.ts'
import { endPause } from './delivery/pause.ts'
import { webhookErrors } from './errors.ts'
import {
  findDelivery,
  findEndpoint,
  presentDelivery,
  requireEnabledEndpoint,
  toDeliveryFilter,
} from './read.ts'
import { deliveryIdParam, endpointIdParam, webhookDelivery, webhookResendResult } from './schemas/webhooks.ts'
import { tags } from './tags.ts'

const DUE_NOW = { status: 'PENDING', failures: 0, nextAttemptAt: NOW, lease: null } as const

const requeueDelivery = defineQuery((qb, { id }: Params<{ id: string }>) =>
  qb.updateTable('webhookDeliveries').set(DUE_NOW).where('id', '=', id),
)

export const resend = mutationProcedure('webhooks:manage')
  .meta({
    rateLimit: '10/60s',
    openapi: {
      method: 'POST',
      path: '/webhook-deliveries/{id}/resend',
      tags,
      summary: 'Send a delivery again',
      description: 'Now, with the same `webhook-id` and body. If it fails, its retries start over.',
      successStatus: 202,
      location: '/webhook-deliveries/{id}',
      errors: [
        'WEBHOOK_DELIVERY_NOT_FOUND',
        'WEBHOOK_ENDPOINT_DISABLED',
        'WEBHOOK_CLIENT_INACTIVE',
        'WEBHOOK_PAYLOAD_UNAVAILABLE',
      ],
    },
  })
  .input(z.strictObject({ id: deliveryIdParam }))
  .output(webhookDelivery)
  .mutation(async ({ ctx, input: { id } }) => {
    const row = await findDelivery(ctx, id)
    const endpointCaller = requireEnabledEndpoint(await findEndpoint(ctx, row.endpointId))
    if (row.payload === null) throw createError(webhookErrors.WEBHOOK_PAYLOAD_UNAVAILABLE, 'ERASED')
    if (!canReadPayload(endpointCaller, row))
      throw createError(webhookErrors.WEBHOOK_PAYLOAD_UNAVAILABLE, 'WITHHELD')
    await endPause(ctx.db, row.endpointId)
    await requeueDelivery(ctx.db, { id })
    return presentDelivery(await findDelivery(ctx, id))
  })

/** Leaves alone those that a worker has taken or has delivered meanwhile, which would arrive twice. */
const requeueIdleDeliveries = defineQuery((qb, { ids }: Params<{ ids: readonly string[] }>) => {
  const idle = qb
    .selectFrom('webhookDeliveries')
    .select('id')
    .where('id', '=', anyOf(ids))
    .where('status', '!=', 'SUCCEEDED')
    .where('lease', 'is', null)
    .forNoKeyUpdate()
    .skipLocked()
  return qb.updateTable('webhookDeliveries').set(DUE_NOW).where('id', 'in', idle)
})

export const resendUndelivered = mutationProcedure('webhooks:manage')
  .meta({
    rateLimit: '10/60s',
    openapi: {
      method: 'POST',
      path: '/webhook-endpoints/{id}/resend',
      tags,
      summary: "Send all of an endpoint's undelivered events",
      description:
        'Every delivery that is `PENDING` or `FAILED` becomes due now, with the same `webhook-id` and body. If one fails, its retries start over.',
      successStatus: 202,
      errors: ['WEBHOOK_ENDPOINT_NOT_FOUND', 'WEBHOOK_ENDPOINT_DISABLED', 'WEBHOOK_CLIENT_INACTIVE'],
    },
  })
  .input(z.strictObject({ id: endpointIdParam }))
  .output(webhookResendResult)
  .mutation(async ({ ctx, input: { id: endpointId } }) => {
    const { db, caller } = ctx
    const endpointCaller = requireEnabledEndpoint(await findEndpoint(ctx, endpointId))
    const undelivered = { ...toDeliveryFilter(caller), endpointId, status: { not: 'SUCCEEDED' } } as const
    const erased = await db.webhookDelivery.count({ where: { ...undelivered, payload: null } })
    const rows = await db.webhookDelivery.findMany({
      where: { ...undelivered, payload: { not: null } },
      select: { id: true, readScopes: true, channel: true, personal: true },
    })
    const ids = rows.filter((row) => canReadPayload(endpointCaller, row)).map(({ id }) => id)
    await endPause(db, endpointId)
    await requeueIdleDeliveries(db, { ids })
    return { queued: ids.length, skipped: erased + rows.length - ids.length }
  })
