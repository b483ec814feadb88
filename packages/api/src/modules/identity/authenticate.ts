import type { Client, Database } from '@waybill/db'
import { type Caller, intersectScopes, SCOPES_OF_ROLE } from '../../platform/auth/caller.ts'
import { decryptSecret, hashToken } from '../../platform/secrets.ts'
import { toClientCaller } from './client-caller.ts'
import type { Keyring } from './encryption/server-keys.ts'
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
  keyring: Keyring,
  signIn: SignIn,
  { authorization, cookie }: Credentials,
): Promise<Identity | null> {
  const { database } = keyring
  if (authorization !== undefined) {
    const key =
      basicCredentials(authorization)?.user ?? /^(?:bearer|apikey) +(\S+)$/i.exec(authorization)?.[1]
    return key?.includes('.') ? identifyByToken(keyring, key) : identifyByKey(database, key)
  }
  const userId = cookie === undefined ? undefined : await signIn.findUserId(cookie)
  const user = userId === undefined ? null : await database.user.findUnique({ where: { id: userId } })
  if (!user) return null
  const { id, name, role } = user
  return {
    caller: { type: 'user', id, name, role, scopes: SCOPES_OF_ROLE[role], channel: null, envelope: false },
  }
}

export function basicCredentials(authorization = ''): { user: string; password: string } | undefined {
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
  return identityOf(client, keyMarkOf(hash))
}

async function identifyByToken(keyring: Keyring, jwt: string): Promise<Identity | null> {
  const token = await readToken(keyring, jwt)
  if (!token) return null
  const client = await keyring.database.client.findUnique({ where: { id: token.clientId } })
  const identity = identityOf(client, token.keyMark)
  if (!identity) return null
  const scopes = intersectScopes(identity.caller.scopes, token.scopes)
  return { ...identity, caller: { ...identity.caller, scopes, hasToken: true } }
}

function identityOf(client: Client | null, keyMark: string): Identity | null {
  const caller = client && toClientCaller(client)
  if (!caller) return null
  const hashes = [client.keyHash, ...duringOverlap(client, client.previousKeyHash)]
  return hashes.map(keyMarkOf).includes(keyMark) ? { caller, client } : null
}

/** Identifies one of a client's keys without revealing it. */
export function keyMarkOf(keyHash: string): string {
  return keyHash.slice(0, 16)
}

function duringOverlap({ previousKeyEndsAt }: Client, previous: string | null): string[] {
  return previous && previousKeyEndsAt && previousKeyEndsAt > new Date() ? [previous] : []
}

export function getSigningKeys(client: Client, secret: string): Promise<{ id: string; secret: Buffer }[]> {
  return Promise.all(
    [client.signingSecret, ...duringOverlap(client, client.previousSigningSecret)].map(async (sealed) => ({
      id: client.id,
      secret: Buffer.from(await decryptSecret(secret, sealed), 'base64'),
    })),
  )
}
