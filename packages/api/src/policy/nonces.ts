import type { Transaction } from '@waybill/db'

/** Whether the nonce was free. */
export async function claimNonce(tx: Transaction, key: string, expiresAt: Date): Promise<boolean> {
  return (await tx.nonce.createMany({ data: { key, expiresAt }, skipDuplicates: true })).count > 0
}

export async function clearExpiredNonces(tx: Transaction): Promise<void> {
  await tx.nonce.deleteMany({ where: { expiresAt: { lt: new Date() } } })
}
