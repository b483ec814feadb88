import { z } from 'zod'
import { createId } from '../../platform/ids.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { endPause } from './delivery/pause.ts'
import { insertDeliveries } from './queue.ts'
import { findDelivery, findEndpoint, presentDelivery, requireEnabledEndpoint } from './read.ts'
import { TEST_EVENT } from './schemas/event-types.ts'
import { endpointIdParam, webhookDelivery } from './schemas/webhooks.ts'
import { tags } from './tags.ts'

export const test = mutationProcedure('webhooks:manage')
  .meta({
    rateLimit: '10/60s',
    openapi: {
      method: 'POST',
      path: '/webhook-endpoints/{id}/test',
      tags,
      summary: 'Send a test event',
      description: `Queues a \`${TEST_EVENT}\` event, which is signed, sent and retried like any other.`,
      successStatus: 202,
      location: '/webhook-deliveries/{id}',
      errors: ['WEBHOOK_ENDPOINT_NOT_FOUND', 'WEBHOOK_ENDPOINT_DISABLED', 'WEBHOOK_CLIENT_INACTIVE'],
    },
  })
  .input(z.strictObject({ id: endpointIdParam }))
  .output(webhookDelivery)
  .mutation(async ({ ctx, input: { id: endpointId } }) => {
    requireEnabledEndpoint(await findEndpoint(ctx, endpointId))
    await endPause(ctx.db, endpointId)
    const id = createId('whd')
    const event = { type: TEST_EVENT, timestamp: new Date(), data: { endpointId } }
    await insertDeliveries(ctx.db, {
      deliveries: [
        {
          id,
          endpointId,
          messageId: createId('msg'),
          type: TEST_EVENT,
          payload: JSON.stringify(event),
          subjectId: null,
          readScopes: [],
          channel: null,
          personal: false,
        },
      ],
    })
    return presentDelivery(await findDelivery(ctx, id))
  })
