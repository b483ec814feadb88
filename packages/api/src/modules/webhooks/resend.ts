import { defineQuery, NOW, type Params } from '@waybill/db'
import { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { canReadPayload } from './audience.ts'
import { webhookErrors } from './errors.ts'
import { findDelivery, findEndpoint, presentDelivery, requireEnabledEndpoint } from './read.ts'
import { deliveryIdParam, webhookDelivery } from './schemas/webhooks.ts'
import { tags } from './tags.ts'

const requeueDelivery = defineQuery((qb, { id }: Params<{ id: string }>) =>
  qb
    .updateTable('webhookDeliveries')
    .set({ status: 'PENDING', failures: 0, nextAttemptAt: NOW, lease: null })
    .where('id', '=', id),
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
    await requeueDelivery(ctx.db, { id })
    return presentDelivery(await findDelivery(ctx, id))
  })
