import type { Prisma } from '@waybill/db'
import { z } from 'zod'
import { paginate } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, newestFirst } from '../../platform/lists/schemas.ts'
import { href } from '../../platform/paths.ts'
import { queryProcedure } from '../../platform/procedure.ts'
import { oneOrMore, text } from '../../platform/values/text.ts'
import { canReadPayload } from './audience.ts'
import { toDeliveryFilter, findDelivery, presentDelivery } from './read.ts'
import {
  DELIVERY_STATUSES,
  DELIVERY_TYPES,
  deliveryIdParam,
  webhookDelivery,
  webhookDeliveryWithPayload,
  type WebhookPayload,
} from './schemas/webhooks.ts'
import { tags } from './tags.ts'

export const getDelivery = queryProcedure('webhooks:manage')
  .meta({
    openapi: {
      method: 'GET',
      path: '/webhook-deliveries/{id}',
      tags,
      summary: 'Get a delivery, with its payload',
      errors: ['WEBHOOK_DELIVERY_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: deliveryIdParam }))
  .output(webhookDeliveryWithPayload)
  .query(async ({ ctx, input }) => {
    const row = await findDelivery(ctx, input.id)
    const shown = canReadPayload(ctx.caller, row) ? row.payload : null
    return { ...presentDelivery(row), payload: shown === null ? null : (JSON.parse(shown) as WebhookPayload) }
  })

export const listDeliveries = queryProcedure('webhooks:manage')
  .meta({
    openapi: {
      method: 'GET',
      path: '/webhook-deliveries',
      tags,
      summary: 'List deliveries',
      description: 'Those of the last 30 days whose resources the caller may read, without their payloads.',
      list: true,
    },
  })
  .input(
    z
      .strictObject({
        endpointId: text(100).optional().describe("Only this endpoint's."),
        status: oneOrMore(DELIVERY_STATUSES).optional().describe('Only those in one of these statuses.'),
        type: oneOrMore(DELIVERY_TYPES).optional().describe('Only those of one of these events.'),
        ...listParameters(newestFirst, 'for a whole `webhook-id`, order ID or task ID'),
      })
      .prefault({}),
  )
  .output(listOf(webhookDelivery))
  .query(({ ctx: { db, caller }, input }) => {
    const { endpointId, status, type, q } = input
    const where: Prisma.WebhookDeliveryWhereInput = {
      ...toDeliveryFilter(caller),
      endpointId,
      status: { in: status },
      type: { in: type },
      ...(q && { OR: [{ messageId: q }, { subjectId: q }] }),
    }
    return paginate(input, {
      path: href`/webhook-deliveries`,
      sorting: newestFirst,
      where,
      count: (filter) => db.webhookDelivery.count(filter),
      find: (query) => db.webhookDelivery.findMany({ ...query, omit: { payload: true } }),
      present: presentDelivery,
    })
  })
