import { compactDecrypt, CompactEncrypt, importJWK } from 'jose'
import { createError } from '../../../platform/errors/api-error.ts'
import { generalErrors } from '../../../platform/errors/general.ts'
import type { PublicKey } from '../schemas/clients.ts'
import { ALGORITHMS, type KeyStore, getServerKey } from './server-keys.ts'

/** Of a JWE in compact form (RFC 7516 §7.1). */
export const JWE_TYPE = 'application/jose'

export interface Content {
  bytes: Uint8Array
  type: string
}

/** The media type of what is inside is the header's `cty`, and JSON without one. */
export async function decryptBody(keyStore: KeyStore, jwe: Uint8Array): Promise<Content> {
  const { privateKey } = await getServerKey(keyStore, 'enc')
  try {
    const { plaintext, protectedHeader } = await compactDecrypt(
      Buffer.from(jwe).toString().trim(),
      privateKey,
      {
        keyManagementAlgorithms: [ALGORITHMS.enc],
      },
    )
    const type = String(protectedHeader.cty ?? 'json')
    // RFC 7515 §4.1.10 lets the sender leave out "application/".
    return { bytes: plaintext, type: type.includes('/') ? type : `application/${type}` }
  } catch {
    // One error for every cause, so that it reveals nothing about the key (RFC 7516 §11.5).
    throw createError(generalErrors.BODY_NOT_DECRYPTED)
  }
}

export async function encryptForClient(jwk: PublicKey, { bytes, type }: Content): Promise<string> {
  const alg = jwk.alg ?? (jwk.kty === 'RSA' ? 'RSA-OAEP-256' : ALGORITHMS.enc)
  return new CompactEncrypt(bytes)
    .setProtectedHeader({ alg, enc: 'A256GCM', cty: type, ...(jwk.kid && { kid: jwk.kid }) })
    .encrypt(await importJWK(jwk, alg))
}
