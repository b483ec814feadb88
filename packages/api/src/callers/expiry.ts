import type { Transaction } from '@waybill/db'

/** And invitations. better-auth removes an expired session only when its cookie comes back, and most never do. */
export async function clearExpiredSessions(tx: Transaction): Promise<void> {
  const expired = { where: { expiresAt: { lt: new Date() } } }
  await tx.session.deleteMany(expired)
  await tx.verification.deleteMany(expired)
  await tx.invitation.deleteMany(expired)
}
