import { randomUUID } from 'node:crypto'
import { errors, jwtVerify, SignJWT } from 'jose'
import type { Grant } from '../../platform/auth/caller.ts'
import { ALGORITHMS, type KeyStore, getServerKey } from './encryption/server-keys.ts'

export const TOKEN_SECONDS = 15 * 60

const ISSUER = 'waybill'
/** RFC 9068 §2.1. */
const TYPE = 'at+jwt'

export interface Token {
  clientId: string
  scopes: Grant[]
  /** Identifies the key that it was issued for. The token stops working when that key does. */
  keyFingerprint: string
}

export async function issueToken(
  keyStore: KeyStore,
  { clientId, scopes, keyFingerprint }: Token,
): Promise<string> {
  const { jwk, privateKey } = await getServerKey(keyStore, 'sig')
  return new SignJWT({ client_id: clientId, scope: scopes.join(' '), key_mark: keyFingerprint })
    .setProtectedHeader({ alg: ALGORITHMS.sig, typ: TYPE, kid: jwk.kid })
    .setIssuer(ISSUER)
    .setAudience(ISSUER)
    .setSubject(clientId)
    .setJti(randomUUID())
    .setIssuedAt()
    .setExpirationTime(`${TOKEN_SECONDS}s`)
    .sign(privateKey)
}

/** Undefined for one that is forged or has expired. */
export async function readToken(keyStore: KeyStore, jwt: string): Promise<Token | undefined> {
  const { publicKey } = await getServerKey(keyStore, 'sig')
  try {
    const { payload } = await jwtVerify<{ client_id: string; scope: string; key_mark: string }>(
      jwt,
      publicKey,
      {
        algorithms: [ALGORITHMS.sig],
        typ: TYPE,
        issuer: ISSUER,
        audience: ISSUER,
      },
    )
    return {
      clientId: payload.client_id,
      scopes: payload.scope.split(' ') as Grant[],
      keyFingerprint: payload.key_mark,
    }
  } catch (error) {
    if (error instanceof errors.JOSEError) return undefined
    throw error
  }
}
