import type { Queryable } from '@waybill/db'

/** Whether the nonce was free. */
export async function claimNonce(db: Queryable, key: string, expiresAt: Date): Promise<boolean> {
  return (await db.nonce.createMany({ data: { key, expiresAt }, skipDuplicates: true })).count > 0
}

export async function clearExpiredNonces(db: Queryable): Promise<void> {
  await db.nonce.deleteMany({ where: { expiresAt: { lt: new Date() } } })
}
