import type { Client, Database } from '@waybill/db'
import { type Caller, intersectScopes, SCOPES_BY_ROLE } from '../../platform/auth/caller.ts'
import { decryptSecret, hashToken } from '../../platform/secrets.ts'
import { toClientCaller } from './client-caller.ts'
import type { KeyStore } from './encryption/server-keys.ts'
import { readToken } from './tokens.ts'
import type { SignIn } from './users/sign-in.ts'

export interface Credentials {
  authorization?: string | undefined
  cookie?: string | undefined
}

export interface Identity {
  caller: Caller
  /** For the rules that a transport enforces on its requests, such as allowed addresses and signatures. */
  client?: Client
}

/** Not cached, so that a revoked key or a changed role takes effect at once in every process. */
export async function authenticate(
  keyStore: KeyStore,
  signIn: SignIn,
  { authorization, cookie }: Credentials,
): Promise<Identity | null> {
  const { database } = keyStore
  if (authorization !== undefined) {
    const key =
      parseBasicCredentials(authorization)?.user ?? /^(?:bearer|apikey) +(\S+)$/i.exec(authorization)?.[1]
    return key?.includes('.') ? identifyByToken(keyStore, key) : identifyByKey(database, key)
  }
  const userId = cookie === undefined ? undefined : await signIn.findUserId(cookie)
  const user = userId === undefined ? null : await database.user.findUnique({ where: { id: userId } })
  if (!user) return null
  const { id, name, role } = user
  return {
    caller: { type: 'user', id, name, role, scopes: SCOPES_BY_ROLE[role], channel: null, envelope: false },
  }
}

export function parseBasicCredentials(authorization = ''): { user: string; password: string } | undefined {
  const encoded = /^basic +(\S+)$/i.exec(authorization)?.[1]
  if (encoded === undefined) return undefined
  const [user = '', ...rest] = Buffer.from(encoded, 'base64').toString().split(':')
  return { user, password: rest.join(':') }
}

export async function identifyByKey(database: Database, key: string | undefined): Promise<Identity | null> {
  if (!key?.startsWith('wbk_')) return null
  const hash = hashToken(key)
  // Prisma makes one statement of the `findUnique`s of requests that arrive together.
  const client =
    (await database.client.findUnique({ where: { keyHash: hash } })) ??
    (await database.client.findUnique({ where: { previousKeyHash: hash } }))
  return toIdentity(client, toKeyFingerprint(hash))
}

async function identifyByToken(keyStore: KeyStore, jwt: string): Promise<Identity | null> {
  const token = await readToken(keyStore, jwt)
  if (!token) return null
  const client = await keyStore.database.client.findUnique({ where: { id: token.clientId } })
  const identity = toIdentity(client, token.keyFingerprint)
  if (!identity) return null
  const scopes = intersectScopes(identity.caller.scopes, token.scopes)
  return { ...identity, caller: { ...identity.caller, scopes, hasToken: true } }
}

function toIdentity(client: Client | null, keyFingerprint: string): Identity | null {
  const caller = client && toClientCaller(client)
  if (!caller) return null
  const hashes = [client.keyHash, ...listIfInOverlap(client, client.previousKeyHash)]
  return hashes.map(toKeyFingerprint).includes(keyFingerprint) ? { caller, client } : null
}

/** Identifies one of a client's keys without revealing it. */
export function toKeyFingerprint(keyHash: string): string {
  return keyHash.slice(0, 16)
}

function listIfInOverlap({ previousKeyEndsAt }: Client, previous: string | null): string[] {
  return previous && previousKeyEndsAt && previousKeyEndsAt > new Date() ? [previous] : []
}

export function getSigningKeys(client: Client, secret: string): Promise<{ id: string; secret: Buffer }[]> {
  return Promise.all(
    [client.signingSecret, ...listIfInOverlap(client, client.previousSigningSecret)].map(
      async (encrypted) => ({
        id: client.id,
        secret: Buffer.from(await decryptSecret(secret, encrypted), 'base64'),
      }),
    ),
  )
}
