import type { Client } from '@waybill/db'
import type { Caller, Grant } from '../../platform/auth/caller.ts'

/** Null for a client that is revoked or has expired. */
export function toClientCaller(client: Client): Caller | null {
  const { id, name, scopes, channel, envelope, revokedAt, expiresAt } = client
  if (revokedAt || (expiresAt && expiresAt <= new Date())) return null
  return { type: 'client', id, name, role: null, scopes: scopes as Grant[], channel, envelope }
}
