import type { Queryable } from '@waybill/db'

/** Records the nonce. Returns false if it has been used before. */
export async function claimNonce(db: Queryable, key: string, expiresAt: Date): Promise<boolean> {
  return (await db.nonce.createMany({ data: { key, expiresAt }, skipDuplicates: true })).count > 0
}

export async function clearExpiredNonces(db: Queryable): Promise<void> {
  await db.nonce.deleteMany({ where: { expiresAt: { lt: new Date() } } })
}
