import { z } from 'zod'
import { refusal } from '../errors/refusal.ts'
import { mayRead } from './audience.ts'
import { findDelivery, findEndpoint, presentDelivery, requireReceiving } from './read.ts'
import { managing, tags } from './route.ts'
import { webhookDelivery, webhookDeliveryReference } from './schemas.ts'

export const resend = managing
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
  .input(z.strictObject({ id: webhookDeliveryReference }))
  .output(webhookDelivery)
  .mutation(async ({ ctx, input: { id } }) => {
    const row = await findDelivery(ctx, id)
    const reader = requireReceiving(await findEndpoint(ctx, row.endpointId))
    if (row.payload === null) throw refusal('WEBHOOK_PAYLOAD_UNAVAILABLE', 'ERASED')
    if (!mayRead(reader, row)) throw refusal('WEBHOOK_PAYLOAD_UNAVAILABLE', 'WITHHELD')
    await ctx.tx.$executeRaw`
      UPDATE webhook_deliveries SET status = 'PENDING', failures = 0, next_attempt_at = now(), lease = NULL
      WHERE id = ${id}`
    return presentDelivery(await findDelivery(ctx, id))
  })
