import { defineQuery, type Params, type Prisma, type Transaction } from '@waybill/db'
import { z } from 'zod'
import type { ReadContext } from '../../platform/context.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { requireVersion } from '../../platform/require-version.ts'
import { encryptSecret } from '../../platform/secrets.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { expectedVersion, versioned } from '../../platform/values/version.ts'
import { requireStillOwner } from '../identity/index.ts'
import type { Endpoint } from './audience.ts'
import { webhookErrors } from './errors.ts'
import { toEndpointFilter, findEndpoint, presentEndpoint, requireEndpointCaller, withClient } from './read.ts'
import type { Subscription } from './schemas/event-types.ts'
import {
  endpointIdParam,
  secretOverlap,
  webhookEndpoint,
  type WebhookEndpoint,
  webhookEndpointChanges,
  webhookEndpointWithSecret,
} from './schemas/webhooks.ts'
import { generateSigningSecret } from './signing.ts'
import { tags } from './tags.ts'
import { requireEventScopes, requireReceiverUrl } from './validate-endpoint.ts'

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
  .mutation(async ({ ctx, input: { url, events, enabled, ...key } }) => {
    const current = await lockEndpoint(ctx, key)
    const changesUrl = url !== undefined && url !== current.url
    // Whoever chooses where payloads go can read them.
    const scopes = changesUrl ? ctx.caller.scopes : current.scopes
    if (changesUrl) requireReceiverUrl(url, ctx.allowPrivateReceivers)
    if (changesUrl || events) {
      for (const caller of [ctx.caller, requireEndpointCaller({ ...current, scopes })])
        requireEventScopes(caller, events ?? (current.events as Subscription[]))
    }
    if (enabled) requireEndpointCaller(current)

    const changesEnabled = enabled !== undefined && enabled !== (current.disabledReason === null)
    return saveEndpoint(ctx, current, {
      url,
      scopes,
      events: events && [...new Set(events)],
      ...(changesEnabled && { disabledReason: enabled ? null : 'MANUAL' }),
      ...(changesUrl && { urlChangedBy: ctx.uow.actor }),
      ...((changesUrl || changesEnabled) && { failingSince: null, pausedUntil: null }),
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
  .mutation(async ({ ctx, input: { overlapSeconds, ...key } }) => {
    const current = await lockEndpoint(ctx, key)
    const secret = generateSigningSecret()
    const saved = await saveEndpoint(ctx, current, {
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
      where: { id, ...toEndpointFilter(caller) },
      data: { deletedAt: new Date(), disabledReason: 'MANUAL', secret: '', previousSecret: null },
    })
    if (deleted) return requireVersion(deleted, version)
    const repeated = await db.webhookEndpoint.count({
      where: { id, ...toEndpointFilter(caller), deletedAt: { not: null } },
    })
    if (!repeated) throw createError(webhookErrors.WEBHOOK_ENDPOINT_NOT_FOUND, id)
  })

/** For an owner, who may disable any endpoint. One that is disabled or deleted already stays as it is. */
export async function disableEndpoints(
  { db }: UnitOfWork,
  { endpointIds }: { endpointIds: string[] },
): Promise<void> {
  for (const id of endpointIds) {
    if ((await db.webhookEndpoint.count({ where: { id } })) === 0)
      throw createError(webhookErrors.WEBHOOK_ENDPOINT_NOT_FOUND, id)
    await db.webhookEndpoint.updateMany({
      where: { id, disabledReason: null },
      data: { disabledReason: 'MANUAL', failingSince: null, version: { increment: 1 } },
    })
  }
}

// This kind of lock lets deliveries be queued meanwhile.
const lockEndpointRow = defineQuery((qb, { id }: Params<{ id: string }>) =>
  qb.selectFrom('webhookEndpoints').select('id').where('id', '=', id).forNoKeyUpdate(),
)

async function lockEndpoint(
  ctx: ReadContext & { db: Transaction },
  { id, version }: { id: string; version?: number | undefined },
): Promise<Endpoint> {
  if (ctx.caller.type === 'user') await requireStillOwner(ctx.db, ctx.caller)
  await lockEndpointRow(ctx.db, { id })
  const current = await findEndpoint(ctx, id)
  requireVersion(current, version)
  return current
}

async function saveEndpoint(
  { db }: ReadContext,
  { id }: Endpoint,
  changes: Prisma.WebhookEndpointUpdateInput,
): Promise<WebhookEndpoint> {
  const data = { ...changes, version: { increment: 1 } }
  return presentEndpoint(await db.webhookEndpoint.update({ where: { id }, data, include: withClient }))
}
