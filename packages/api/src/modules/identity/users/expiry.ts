import type { Queryable } from '@waybill/db'

/**
 * Also clears expired links. better-auth removes an expired session only when its cookie comes back, and most
 * never do.
 */
export async function clearExpiredSessions(db: Queryable): Promise<void> {
  const expired = { where: { expiresAt: { lt: new Date() } } }
  await db.session.deleteMany(expired)
  await db.verification.deleteMany(expired)
  await db.invitation.deleteMany(expired)
  await db.passwordLink.deleteMany(expired)
}
