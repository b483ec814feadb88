import { defineQuery, type Params, type Prisma, type Transaction } from '@waybill/db'
import { z } from 'zod'
import type { ReadContext } from '../../platform/context.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { requireVersion } from '../../platform/require-version.ts'
import { encryptSecret } from '../../platform/secrets.ts'
import { expectedVersion, versioned } from '../../platform/values/version.ts'
import type { Endpoint } from './audience.ts'
import { webhookErrors } from './errors.ts'
import { endpointsOf, findEndpoint, presentEndpoint, requireReader, withClient } from './read.ts'
import type { Subscription } from './schemas/event-types.ts'
import {
  endpointIdParam,
  secretOverlap,
  webhookEndpoint,
  type WebhookEndpoint,
  webhookEndpointChanges,
  webhookEndpointWithSecret,
} from './schemas/webhooks.ts'
import { newSigningSecret } from './signing.ts'
import { tags } from './tags.ts'
import { requireReadable, requireReceiverUrl } from './validate-endpoint.ts'

const target = { id: endpointIdParam, version: expectedVersion }

export const update = mutationProcedure('webhooks:manage')
  .meta({
    openapi: {
      method: 'PATCH',
      path: '/webhook-endpoints/{id}',
      tags,
      summary: 'Change a webhook endpoint',
      description:
        'After a change of `url`, payloads hold no more than the credentials of this call may read. Deliveries that were waiting when it was disabled resume when it is enabled.',
      ...versioned,
      errors: ['WEBHOOK_ENDPOINT_NOT_FOUND', 'WEBHOOK_ADDRESS_REFUSED', 'WEBHOOK_CLIENT_INACTIVE'],
    },
  })
  .input(webhookEndpointChanges.extend(target))
  .output(webhookEndpoint)
  .mutation(async ({ ctx, input: { url, events, enabled, ...which } }) => {
    const current = await lockEndpoint(ctx, which)
    const moves = url !== undefined && url !== current.url
    // Whoever chooses where payloads go can read them.
    const scopes = moves ? ctx.caller.scopes : current.scopes
    if (moves) requireReceiverUrl(url, ctx.allowPrivateReceivers)
    if (moves || events) {
      for (const reader of [ctx.caller, requireReader({ ...current, scopes })])
        requireReadable(reader, events ?? (current.events as Subscription[]))
    }
    if (enabled) requireReader(current)

    const switches = enabled !== undefined && enabled !== (current.disabledReason === null)
    return save(ctx, current, {
      url,
      scopes,
      events: events && [...new Set(events)],
      ...(switches && { disabledReason: enabled ? null : 'MANUAL' }),
      ...((moves || switches) && { failingSince: null }),
    })
  })

export const rotateSecret = mutationProcedure('webhooks:manage')
  .meta({
    secretResponse: true,
    openapi: {
      method: 'POST',
      path: '/webhook-endpoints/{id}/rotate-secret',
      tags,
      summary: "Replace a webhook endpoint's secret",
      description:
        'During the overlap each delivery has two signatures, so a receiver with either secret accepts it.',
      ...versioned,
      errors: ['WEBHOOK_ENDPOINT_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ ...target, overlapSeconds: secretOverlap }))
  .output(webhookEndpointWithSecret)
  .mutation(async ({ ctx, input: { overlapSeconds, ...which } }) => {
    const current = await lockEndpoint(ctx, which)
    const secret = newSigningSecret()
    const saved = await save(ctx, current, {
      secret: await encryptSecret(ctx.secret, secret),
      previousSecret: overlapSeconds > 0 ? current.secret : null,
      previousSecretEndsAt: overlapSeconds > 0 ? new Date(Date.now() + overlapSeconds * 1000) : null,
    })
    return { ...saved, secret }
  })

export const remove = mutationProcedure('webhooks:manage')
  .meta({
    openapi: {
      method: 'DELETE',
      path: '/webhook-endpoints/{id}',
      tags,
      summary: 'Delete a webhook endpoint, with its deliveries',
      versionField: 'version',
      errors: ['WEBHOOK_ENDPOINT_NOT_FOUND'],
    },
  })
  .input(z.strictObject(target))
  .output(z.void())
  .mutation(async ({ ctx: { db, caller }, input: { id, version } }) => {
    const [deleted] = await db.webhookEndpoint.updateManyAndReturn({
      where: { id, ...endpointsOf(caller) },
      data: { deletedAt: new Date(), disabledReason: 'MANUAL', secret: '', previousSecret: null },
    })
    if (deleted) return requireVersion(deleted, version)
    const repeated = await db.webhookEndpoint.count({
      where: { id, ...endpointsOf(caller), deletedAt: { not: null } },
    })
    if (!repeated) throw createError(webhookErrors.WEBHOOK_ENDPOINT_NOT_FOUND, id)
  })

// This kind of lock lets deliveries be queued meanwhile.
const lockEndpointRow = defineQuery((qb, { id }: Params<{ id: string }>) =>
  qb.selectFrom('webhookEndpoints').select('id').where('id', '=', id).forNoKeyUpdate(),
)

async function lockEndpoint(
  ctx: ReadContext & { db: Transaction },
  { id, version }: { id: string; version?: number | undefined },
): Promise<Endpoint> {
  await lockEndpointRow(ctx.db, { id })
  const current = await findEndpoint(ctx, id)
  requireVersion(current, version)
  return current
}

async function save(
  { db }: ReadContext,
  { id }: Endpoint,
  changes: Prisma.WebhookEndpointUpdateInput,
): Promise<WebhookEndpoint> {
  const data = { ...changes, version: { increment: 1 } }
  return presentEndpoint(await db.webhookEndpoint.update({ where: { id }, data, include: withClient }))
}
