import { type Client, defineQuery, type Params, type Transaction } from '@waybill/db'
import { msg } from '@waybill/i18n'
import { sql } from 'kysely'
import { requireAccess } from '../../platform/auth/access.ts'
import type { ReadContext } from '../../platform/context.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { createValidationError } from '../../platform/errors/validation.ts'
import { createId } from '../../platform/ids.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { encryptSecret } from '../../platform/secrets.ts'
import { requireStillOwner } from '../identity/index.ts'
import { webhookErrors } from './errors.ts'
import { presentEndpoint, requireEndpointCaller } from './read.ts'
import { newWebhookEndpoint, webhookEndpointWithSecret } from './schemas/webhooks.ts'
import { generateSigningSecret } from './signing.ts'
import { tags } from './tags.ts'
import { requireEventScopes, requireReceiverUrl } from './validate-endpoint.ts'

const MAX_ENDPOINTS = 20

export const create = mutationProcedure('webhooks:manage')
  .meta({
    secretResponse: true,
    openapi: {
      method: 'POST',
      path: '/webhook-endpoints',
      tags,
      summary: 'Create a webhook endpoint',
      description: `Each event needs the scope that reads its resource. Payloads never hold more than the credentials of this call may read. A client may have ${MAX_ENDPOINTS} endpoints.`,
      successStatus: 201,
      location: '/webhook-endpoints/{id}',
      errors: ['WEBHOOK_ADDRESS_REFUSED', 'WEBHOOK_ENDPOINT_LIMIT', 'WEBHOOK_CLIENT_INACTIVE'],
    },
  })
  .input(newWebhookEndpoint)
  .output(webhookEndpointWithSecret)
  .mutation(async ({ ctx, input: { url, events, clientId: chosen } }) => {
    if (ctx.caller.type === 'user') await requireStillOwner(ctx.db, ctx.caller)
    const { scopes } = ctx.caller
    requireReceiverUrl(url, ctx.allowPrivateReceivers)
    const client = await findOwningClient(ctx, chosen ?? null)
    requireEventScopes(requireEndpointCaller({ client, scopes }), events)
    const clientId = client?.id ?? null
    await requireBelowLimit(ctx.db, clientId)

    const secret = generateSigningSecret()
    const row = await ctx.db.webhookEndpoint.create({
      data: {
        id: createId('whe'),
        clientId,
        url,
        events: [...new Set(events)],
        scopes,
        createdBy: ctx.uow.actor,
        secret: await encryptSecret(ctx.secret, secret),
      },
    })
    return { ...presentEndpoint({ ...row, client }), secret }
  })

/** The client that a new endpoint belongs to. Null for the seller's own. */
async function findOwningClient({ db, caller }: ReadContext, chosen: string | null): Promise<Client | null> {
  const id = chosen ?? (caller.type === 'client' ? caller.id : null)
  if (id !== caller.id) requireAccess(caller, 'owner')
  if (id === null) return null
  const client = await db.client.findUnique({ where: { id } })
  if (!client)
    throw createValidationError({
      path: ['clientId'],
      detail: msg('There is no such client.', '此客户端不存在。'),
    })
  return client
}

const lockName = defineQuery(
  (_qb, { name }: Params<{ name: string }>) =>
    sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`,
)

async function requireBelowLimit(db: Transaction, clientId: string | null): Promise<void> {
  // Serializes creations, or two could both take the last free slot.
  await lockName(db, { name: `endpoints of ${clientId ?? 'the seller'}` })
  if ((await db.webhookEndpoint.count({ where: { clientId, deletedAt: null } })) >= MAX_ENDPOINTS)
    throw createError(webhookErrors.WEBHOOK_ENDPOINT_LIMIT, MAX_ENDPOINTS)
}
