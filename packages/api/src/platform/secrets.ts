import { createHash, hkdfSync } from 'node:crypto'
import { compactDecrypt, CompactEncrypt } from 'jose'

/**
 * Each use of the installation's secret gets its own key. `sealing` is for stored secrets; renaming a purpose would
 * change its key.
 */
export function deriveKey(secret: string, purpose: 'sealing' | 'sessions' | 'setup'): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, 'waybill', purpose, 32))
}

/** For a secret that has to be read back, and so cannot be hashed. */
export function encryptSecret(secret: string, plain: string): Promise<string> {
  return new CompactEncrypt(Buffer.from(plain))
    .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
    .encrypt(deriveKey(secret, 'sealing'))
}

export async function decryptSecret(secret: string, encrypted: string): Promise<string> {
  const { plaintext } = await compactDecrypt(encrypted, deriveKey(secret, 'sealing'))
  return Buffer.from(plaintext).toString()
}

/** For a random token that is only ever compared. With 256 bits to guess, a slow hash would add nothing. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex')
}
