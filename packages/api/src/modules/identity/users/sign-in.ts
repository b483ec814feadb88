import type { Database } from '@waybill/db'
import { prismaAdapter } from 'better-auth/adapters/prisma'
import { APIError, createAuthMiddleware } from 'better-auth/api'
import { betterAuth } from 'better-auth/minimal'
import { deriveKey } from '../../../platform/secrets.ts'
import { countSignInAttempt, resetSignInAttempts } from './sign-in-attempts.ts'

export const SIGN_IN_BASE = '/api/auth'

/** The HTTP server sets this to the caller's address, replacing anything that the caller sent. */
export const CALLER_ADDRESS_HEADER = 'x-waybill-peer'

export interface SignIn {
  /** Serves sign-in and sign-out. */
  handler: (request: Request) => Promise<Response>
  findUserId: (cookie: string) => Promise<string | undefined>
}

function getEmail(body: unknown): string {
  const { email } = (body ?? {}) as { email?: unknown }
  return typeof email === 'string' ? email : ''
}

export function createSignIn(database: Database, secret: string, publicUrl: string): SignIn {
  const auth = betterAuth({
    baseURL: publicUrl,
    basePath: SIGN_IN_BASE,
    secret: deriveKey(secret, 'sessions').toString('hex'),
    database: prismaAdapter(database, { provider: 'postgresql' }),
    // Accounts are made by Waybill's own procedures, which give each a role.
    emailAndPassword: { enabled: true, disableSignUp: true },
    // A session is renewed only by a response that can also renew its cookie.
    session: { expiresIn: 14 * 24 * 60 * 60 },
    // One installation is reached as localhost, as 127.0.0.1 and by its public name.
    trustedOrigins: (request) => {
      const host = request?.headers.get('host')
      return host ? [`http://${host}`, `https://${host}`] : []
    },
    rateLimit: { enabled: true, customRules: { '/sign-in/email': { window: 60, max: 30 } } },
    advanced: { cookiePrefix: 'waybill', ipAddress: { ipAddressHeaders: [CALLER_ADDRESS_HEADER] } },
    hooks: {
      before: createAuthMiddleware(async ({ path, body, headers }) => {
        if (path !== '/sign-in/email') return
        const wait = await countSignInAttempt(
          database,
          getEmail(body),
          headers?.get(CALLER_ADDRESS_HEADER) ?? '',
        )
        if (wait === 0) return
        const message = `Too many attempts. Try again in ${Math.ceil(wait / 60)} minutes.`
        throw new APIError(
          'TOO_MANY_REQUESTS',
          { code: 'RATE_LIMITED', message },
          { 'Retry-After': String(wait) },
        )
      }),
      after: createAuthMiddleware(async ({ path, context: { newSession } }) => {
        if (path === '/sign-in/email' && newSession)
          await resetSignInAttempts(database, newSession.user.email)
      }),
    },
    // Unexpected errors go to the HTTP server's error handler, and not to the console as plain text.
    onAPIError: { throw: true },
    telemetry: { enabled: false },
    logger: { disabled: true },
  })

  return {
    handler: auth.handler,
    async findUserId(cookie) {
      const headers = new Headers({ cookie })
      const session = await auth.api.getSession({ headers, query: { disableRefresh: true } })
      return session?.user.id
    },
  }
}
