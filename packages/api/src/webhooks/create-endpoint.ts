import type { Client, Transaction } from '@waybill/db'
import { seal } from '../callers/secrets.ts'
import type { ReadContext } from '../context.ts'
import { invalid, refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import { phrase } from '../language.ts'
import { requireAccess } from '../policy/access.ts'
import { presentEndpoint, requireReader } from './read.ts'
import { managing, tags } from './route.ts'
import { newWebhookEndpoint, webhookEndpointWithSecret } from './schemas.ts'
import { newSigningSecret } from './signing.ts'
import { requireReadable, requireReceiverUrl } from './subscribe.ts'

const MOST_ENDPOINTS = 20

export const create = managing
  .meta({
    secretAnswer: true,
    openapi: {
      method: 'POST',
      path: '/webhook-endpoints',
      tags,
      summary: 'Create a webhook endpoint',
      description: `Each event needs the scope that reads its resource. Payloads never hold more than the credentials of this call may read. A client may have ${MOST_ENDPOINTS} endpoints.`,
      successStatus: 201,
      location: '/webhook-endpoints/{id}',
      errors: ['WEBHOOK_ADDRESS_REFUSED', 'WEBHOOK_ENDPOINT_LIMIT', 'WEBHOOK_CLIENT_INACTIVE'],
    },
  })
  .input(newWebhookEndpoint)
  .output(webhookEndpointWithSecret)
  .mutation(async ({ ctx, input: { url, events, clientId: chosen } }) => {
    const { scopes } = ctx.caller
    requireReceiverUrl(url, ctx.allowPrivateReceivers)
    const client = await holderOf(ctx, chosen ?? null)
    requireReadable(requireReader({ client, scopes }), events)
    const clientId = client?.id ?? null
    await requireRoom(ctx.tx, clientId)

    const secret = newSigningSecret()
    const row = await ctx.tx.webhookEndpoint.create({
      data: {
        id: newId('whe'),
        clientId,
        url,
        events: [...new Set(events)],
        scopes,
        secret: await seal(ctx.secret, secret),
      },
    })
    return { ...presentEndpoint({ ...row, client }), secret }
  })

/** The client that a new endpoint belongs to. Null for the seller's own. */
async function holderOf({ tx, caller }: ReadContext, chosen: string | null): Promise<Client | null> {
  const id = chosen ?? (caller.type === 'client' ? caller.id : null)
  if (id !== caller.id) requireAccess(caller, 'owner')
  if (id === null) return null
  const client = await tx.client.findUnique({ where: { id } })
  if (!client)
    throw invalid({ path: ['clientId'], detail: phrase('There is no such client.', '此客户端不存在。') })
  return client
}

async function requireRoom(tx: Transaction, clientId: string | null): Promise<void> {
  // Two creations take turns, or both would find room for one.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`endpoints of ${clientId ?? 'the seller'}`}, 0))`
  if ((await tx.webhookEndpoint.count({ where: { clientId, deletedAt: null } })) >= MOST_ENDPOINTS)
    throw refusal('WEBHOOK_ENDPOINT_LIMIT', MOST_ENDPOINTS)
}
