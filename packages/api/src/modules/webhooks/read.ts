import type { Prisma, WebhookDelivery as DeliveryRow } from '@waybill/db'
import type { Caller, Scope } from '../../platform/auth/caller.ts'
import type { Actor } from '../../platform/auth/schemas.ts'
import type { ReadContext } from '../../platform/context.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { href } from '../../platform/paths.ts'
import { presentTimestamps } from '../../platform/values/time.ts'
import { toAudienceFilters, type Endpoint, toEndpointCaller } from './audience.ts'
import { webhookErrors } from './errors.ts'
import type { Subscription } from './schemas/event-types.ts'
import type { WebhookAttempt, WebhookDelivery, WebhookEndpoint } from './schemas/webhooks.ts'

export const withClient = { client: true } as const

export function toEndpointFilter(caller: Caller): { deletedAt: null; clientId?: string } {
  return { deletedAt: null, ...(caller.role !== 'owner' && { clientId: caller.id }) }
}

export function toDeliveryFilter(caller: Caller): Prisma.WebhookDeliveryWhereInput {
  return { endpoint: toEndpointFilter(caller), AND: toAudienceFilters(caller) }
}

export async function findEndpoint({ db, caller }: ReadContext, id: string): Promise<Endpoint> {
  const row = await db.webhookEndpoint.findFirst({
    where: { id, ...toEndpointFilter(caller) },
    include: withClient,
  })
  if (!row) throw createError(webhookErrors.WEBHOOK_ENDPOINT_NOT_FOUND, id)
  return row
}

export async function findDelivery({ db, caller }: ReadContext, id: string): Promise<DeliveryRow> {
  const row = await db.webhookDelivery.findFirst({ where: { id, ...toDeliveryFilter(caller) } })
  if (!row) throw createError(webhookErrors.WEBHOOK_DELIVERY_NOT_FOUND, id)
  return row
}

/** The endpoint's caller. Throws if its client is revoked or has expired. */
export function requireEndpointCaller(endpoint: Pick<Endpoint, 'client' | 'scopes'>): Caller {
  const endpointCaller = toEndpointCaller(endpoint)
  if (!endpointCaller) throw createError(webhookErrors.WEBHOOK_CLIENT_INACTIVE, endpoint.client?.name ?? '')
  return endpointCaller
}

/** Like `requireEndpointCaller`, and also throws if the endpoint is disabled. */
export function requireEnabledEndpoint(endpoint: Endpoint): Caller {
  const endpointCaller = requireEndpointCaller(endpoint)
  if (endpoint.disabledReason) throw createError(webhookErrors.WEBHOOK_ENDPOINT_DISABLED)
  return endpointCaller
}

export function presentEndpoint(row: Endpoint): WebhookEndpoint {
  const { id, url, clientId, version } = row
  const endpointCaller = toEndpointCaller(row)
  const disabledReason = endpointCaller ? row.disabledReason : 'CLIENT_INACTIVE'
  return {
    id,
    url,
    events: row.events as Subscription[],
    clientId,
    clientName: row.client?.name ?? null,
    scopes: (endpointCaller?.scopes ?? []) as Scope[],
    enabled: disabledReason === null,
    disabledReason,
    failingSince: row.failingSince?.toISOString() ?? null,
    pausedUntil: presentIfFuture(row.pausedUntil),
    previousSecretEndsAt: presentIfFuture(row.previousSecretEndsAt),
    createdBy: row.createdBy as Actor | null,
    urlChangedBy: row.urlChangedBy as Actor | null,
    version,
    ...presentTimestamps(row),
    links: { self: href`/webhook-endpoints/${id}`, deliveries: href`/webhook-deliveries?endpointId=${id}` },
  }
}

function presentIfFuture(time: Date | null): string | null {
  return time && time > new Date() ? time.toISOString() : null
}

export function presentDelivery(row: Omit<DeliveryRow, 'payload'>): WebhookDelivery {
  const { id, endpointId, messageId, status } = row
  return {
    id,
    endpointId,
    messageId,
    type: row.type as WebhookDelivery['type'],
    status,
    attempts: row.attempts as WebhookAttempt[],
    nextAttemptAt: row.nextAttemptAt?.toISOString() ?? null,
    createdAt: row.createdAt.toISOString(),
    links: { self: href`/webhook-deliveries/${id}`, endpoint: href`/webhook-endpoints/${endpointId}` },
  }
}
