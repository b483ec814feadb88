import type { Prisma } from '@waybill/db'
import { z } from 'zod'
import { paginate, toSearchFilter } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, newestFirst } from '../../platform/lists/schemas.ts'
import { href } from '../../platform/paths.ts'
import { queryProcedure } from '../../platform/procedure.ts'
import { text } from '../../platform/values/text.ts'
import { versioned } from '../../platform/values/version.ts'
import { byUserId, findUser, toActorFilter, toCreatorFilters } from '../identity/index.ts'
import { toEndpointFilter, findEndpoint, presentEndpoint, withClient } from './read.ts'
import { endpointIdParam, webhookEndpoint } from './schemas/webhooks.ts'
import { tags } from './tags.ts'

export const get = queryProcedure('webhooks:manage')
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
  .input(z.strictObject({ id: endpointIdParam }))
  .output(webhookEndpoint)
  .query(async ({ ctx, input }) => presentEndpoint(await findEndpoint(ctx, input.id)))

export const list = queryProcedure('webhooks:manage')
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
  .query(({ ctx: { db, caller }, input }) => {
    const where: Prisma.WebhookEndpointWhereInput = {
      AND: [toEndpointFilter(caller), { clientId: input.clientId }, toSearchFilter(input.q, 'url')],
    }
    return paginate(input, {
      path: href`/webhook-endpoints`,
      sorting: newestFirst,
      where,
      count: (filter) => db.webhookEndpoint.count(filter),
      find: (query) => db.webhookEndpoint.findMany({ ...query, include: withClient }),
      present: presentEndpoint,
    })
  })

/** The enabled endpoints whose URL a person may have chosen. */
export const listByUser = queryProcedure('owner')
  .input(byUserId)
  .output(z.array(webhookEndpoint))
  .query(async ({ ctx: { db }, input: { userId } }) => {
    const rows = await db.webhookEndpoint.findMany({
      where: {
        OR: [...toCreatorFilters(await findUser(db, userId)), { urlChangedBy: toActorFilter(userId) }],
      },
      orderBy: { id: 'desc' },
      include: withClient,
    })
    return rows.map(presentEndpoint).filter(({ enabled }) => enabled)
  })
