import type { Prisma } from '@waybill/db'
import { z } from 'zod'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, listParameters, newestFirst } from '../lists/schemas.ts'
import { href } from '../paths.ts'
import { text } from '../values/text.ts'
import { versioned } from '../values/version.ts'
import { endpointsOf, findEndpoint, presentEndpoint, withClient } from './read.ts'
import { managing, tags } from './route.ts'
import { webhookEndpoint, webhookEndpointReference } from './schemas.ts'

export const get = managing
  .meta({
    openapi: {
      method: 'GET',
      path: '/webhook-endpoints/{id}',
      tags,
      summary: 'Get a webhook endpoint',
      ...versioned,
      errors: ['WEBHOOK_ENDPOINT_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: webhookEndpointReference }))
  .output(webhookEndpoint)
  .query(async ({ ctx, input }) => presentEndpoint(await findEndpoint(ctx, input.id)))

export const list = managing
  .meta({
    openapi: {
      method: 'GET',
      path: '/webhook-endpoints',
      tags,
      summary: 'List webhook endpoints',
      description: "A client's own; for an owner, all.",
      list: true,
    },
  })
  .input(
    z
      .strictObject({
        clientId: text(100).optional().describe("Only this client's."),
        ...listParameters(newestFirst, 'URLs'),
      })
      .prefault({}),
  )
  .output(listOf(webhookEndpoint))
  .query(({ ctx: { tx, caller }, input }) => {
    const where: Prisma.WebhookEndpointWhereInput = {
      AND: [endpointsOf(caller), { clientId: input.clientId }, searching(input.q, 'url')],
    }
    return paginate(input, {
      path: href`/webhook-endpoints`,
      sorting: newestFirst,
      where,
      count: (filter) => tx.webhookEndpoint.count(filter),
      find: (window) => tx.webhookEndpoint.findMany({ ...window, include: withClient }),
      present: presentEndpoint,
    })
  })
