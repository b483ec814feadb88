// Who may read a payload. The same rule decides what is queued, what is sent and what the log shows.
import type { Client, Prisma, WebhookEndpoint as EndpointRow } from '@waybill/db'
import { type Caller, canSeeChannel, CLI_CALLER, hasScope, type Scope } from '../../platform/auth/caller.ts'
import { SCOPES } from '../../platform/auth/schemas.ts'
import { toClientCaller } from '../identity/index.ts'

/** A channel value that no channel-bound client may read. No real channel has this code. */
export const UNBOUND_ONLY = '*'

export interface Audience {
  /** Any one of them is enough. None is needed when the list is empty. */
  readScopes: string[]
  /** Null when channels do not matter. */
  channel: string | null
}

export type Endpoint = EndpointRow & { client: Client | null }

/**
 * The caller whose permissions an endpoint has: its client as it is now, limited to the scopes of whoever set its URL.
 */
export function toEndpointCaller({ client, scopes }: Pick<Endpoint, 'client' | 'scopes'>): Caller | null {
  const owner = client ? toClientCaller(client) : CLI_CALLER
  if (!owner) return null
  const isGranted = (scope: Scope): boolean => scopes.includes(scope) || scopes.includes('*')
  return { ...owner, scopes: SCOPES.filter((scope) => hasScope(owner, scope) && isGranted(scope)) }
}

export function isInAudience(caller: Caller, { readScopes, channel }: Audience): boolean {
  const scoped = readScopes.length === 0 || readScopes.some((scope) => hasScope(caller, scope as Scope))
  return scoped && (channel === null || canSeeChannel(caller, channel))
}

/** `isInAudience` as a filter. */
export function toAudienceFilters(caller: Caller): Prisma.WebhookDeliveryWhereInput[] {
  const held = SCOPES.filter((scope) => hasScope(caller, scope))
  return [
    { OR: [{ readScopes: { isEmpty: true } }, { readScopes: { hasSome: held } }] },
    caller.channel ? { OR: [{ channel: null }, { channel: caller.channel }] } : {},
  ]
}

/** Permissions may have been reduced since the payload was stored. */
export function canReadPayload(caller: Caller | null, stored: Audience & { personal: boolean }): boolean {
  return caller !== null && isInAudience(caller, stored) && (!stored.personal || hasScope(caller, 'pii:read'))
}
