import type { Database } from '@waybill/db'
import { type Caller, callerOfClient, SCOPES_OF_ROLE } from './caller.ts'
import { hashToken } from './secrets.ts'
import type { SignIn } from './sign-in.ts'

export interface Credentials {
  authorization: string | undefined
  cookie: string | undefined
}

/** Read afresh for every request, so that a revoked key or a changed role counts at once in every process. */
export async function authenticate(
  database: Database,
  signIn: SignIn,
  { authorization, cookie }: Credentials,
): Promise<Caller | null> {
  if (authorization !== undefined) return clientOf(database, keyIn(authorization))
  const userId = cookie === undefined ? undefined : await signIn.userIdOf(cookie)
  const user = userId === undefined ? null : await database.user.findUnique({ where: { id: userId } })
  if (!user) return null
  const { id, name, role } = user
  return { type: 'user', id, name, role, scopes: SCOPES_OF_ROLE[role], channel: null, envelope: false }
}

function keyIn(authorization: string): string | undefined {
  const [, scheme, value = ''] = /^(bearer|apikey|basic) +(\S+)$/i.exec(authorization) ?? []
  if (scheme === undefined) return undefined
  return scheme.toLowerCase() === 'basic' ? Buffer.from(value, 'base64').toString().split(':')[0] : value
}

async function clientOf(database: Database, key: string | undefined): Promise<Caller | null> {
  const client = key ? await database.client.findUnique({ where: { keyHash: hashToken(key) } }) : null
  return client && callerOfClient(client)
}
