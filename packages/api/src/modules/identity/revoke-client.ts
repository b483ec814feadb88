import type { Client, Transaction } from '@waybill/db'
import { createError } from '../../platform/errors/api-error.ts'
import { identityErrors } from './errors.ts'

/** A client that is revoked already keeps the time of that. */
export async function revokeClient(db: Transaction, id: string): Promise<Client> {
  await db.client.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: new Date() } })
  const row = await db.client.findUnique({ where: { id } })
  if (!row) throw createError(identityErrors.CLIENT_NOT_FOUND, id)
  return row
}
