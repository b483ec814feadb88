import type { Database } from '@waybill/db'
import { calculateJwkThumbprint, exportJWK, generateKeyPair, importJWK, type JWK } from 'jose'
import { decryptSecret, encryptSecret } from '../../../platform/secrets.ts'
import type { PublicKey } from '../schemas/clients.ts'

export const ALGORITHMS = { enc: 'ECDH-ES+A256KW', sig: 'ES256' } as const

type Use = keyof typeof ALGORITHMS
type Key = Awaited<ReturnType<typeof importJWK>>

export interface ServerKey {
  jwk: PublicKey
  publicKey: Key
  privateKey: Key
}

export interface KeyStore {
  database: Database
  secret: string
}

const keyCache = new WeakMap<Database, Partial<Record<Use, ServerKey>>>()

/** Created on first use, and the same in every process. */
export async function getServerKey({ database, secret }: KeyStore, use: Use): Promise<ServerKey> {
  const known = keyCache.get(database)?.[use]
  if (known) return known

  await database.serverKey.createMany({ data: await generateServerKey(secret, use), skipDuplicates: true })
  const row = await database.serverKey.findUniqueOrThrow({ where: { use } })
  const jwk = row.publicKey as PublicKey
  const key = {
    jwk,
    publicKey: await importJWK(jwk, ALGORITHMS[use]),
    privateKey: await importJWK(
      JSON.parse(await decryptSecret(secret, row.privateKey)) as JWK,
      ALGORITHMS[use],
    ),
  }
  keyCache.set(database, { ...keyCache.get(database), [use]: key })
  return key
}

async function generateServerKey(
  secret: string,
  use: Use,
): Promise<{ use: Use; publicKey: PublicKey; privateKey: string }> {
  const alg = ALGORITHMS[use]
  const pair = await generateKeyPair(alg, { extractable: true })
  const jwk = await exportJWK(pair.publicKey)
  return {
    use,
    publicKey: { ...jwk, kty: 'EC', kid: await calculateJwkThumbprint(jwk), use, alg },
    privateKey: await encryptSecret(secret, JSON.stringify(await exportJWK(pair.privateKey))),
  }
}
