import type { Database } from '@waybill/db'
import { betterAuth } from 'better-auth'
import { prismaAdapter } from 'better-auth/adapters/prisma'
import { deriveKey } from './secrets.ts'

export const SIGN_IN_BASE = '/api/auth'

/** The door sets this to the caller's address, over anything that the caller sent. */
export const PEER_HEADER = 'x-waybill-peer'

export interface SignIn {
  /** Serves sign-in and sign-out. */
  handler: (request: Request) => Promise<Response>
  userIdOf: (cookie: string) => Promise<string | undefined>
}

export function createSignIn(database: Database, secret: string, publicUrl: string): SignIn {
  const auth = betterAuth({
    baseURL: publicUrl,
    basePath: SIGN_IN_BASE,
    secret: deriveKey(secret, 'sessions').toString('hex'),
    database: prismaAdapter(database, { provider: 'postgresql' }),
    // Accounts are made by Waybill's own procedures, which give each a role.
    emailAndPassword: { enabled: true, disableSignUp: true },
    // A session is renewed only by an answer that can also renew its cookie.
    session: { expiresIn: 14 * 24 * 60 * 60 },
    // One installation is reached as localhost, as 127.0.0.1 and by its public name.
    trustedOrigins: (request) => {
      const host = request?.headers.get('host')
      return host ? [`http://${host}`, `https://${host}`] : []
    },
    rateLimit: { enabled: true, customRules: { '/sign-in/email': { window: 60, max: 30 } } },
    advanced: { cookiePrefix: 'waybill', ipAddress: { ipAddressHeaders: [PEER_HEADER] } },
    telemetry: { enabled: false },
    logger: { disabled: true },
  })

  return {
    handler: auth.handler,
    async userIdOf(cookie) {
      const headers = new Headers({ cookie })
      const session = await auth.api.getSession({ headers, query: { disableRefresh: true } })
      return session?.user.id
    },
  }
}
