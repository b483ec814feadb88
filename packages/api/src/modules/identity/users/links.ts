// What invitations and password links share: each works once, and only while whoever made it is an owner.
import { randomBytes } from 'node:crypto'
import { Prisma, type Transaction } from '@waybill/db'
import { hashToken } from '../../../platform/secrets.ts'
import { toActorFilter } from '../actor-filter.ts'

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
export async function withdrawLinks(db: Transaction, formerOwnerId: string): Promise<void> {
  const theirs = { createdBy: toActorFilter(formerOwnerId) }
  await db.invitation.deleteMany({ where: { OR: [theirs, { createdBy: { equals: Prisma.DbNull } }] } })
  await db.passwordLink.deleteMany({ where: theirs })
}
