// What invitations and password links share: each works once, and only while whoever made it is an owner.
import { randomBytes } from 'node:crypto'
import type { Transaction, User } from '@waybill/db'
import { hashToken } from '../../../platform/secrets.ts'
import { toActorFilter, toCreatorFilters } from '../actor-filter.ts'

export function generateLinkToken(validMs: number): {
  token: string
  stored: { tokenHash: string; expiresAt: Date }
} {
  const token = randomBytes(32).toString('base64url')
  return { token, stored: { tokenHash: hashToken(token), expiresAt: new Date(Date.now() + validMs) } }
}

export function toValidLinkFilter(token: string): { tokenHash: string; expiresAt: { gt: Date } } {
  return { tokenHash: hashToken(token), expiresAt: { gt: new Date() } }
}

/** An invitation that does not record who made it may be theirs, so it goes too. */
export async function withdrawLinks(db: Transaction, owner: User): Promise<void> {
  await db.invitation.deleteMany({ where: { OR: toCreatorFilters(owner) } })
  await db.passwordLink.deleteMany({ where: { createdBy: toActorFilter(owner.id) } })
}
