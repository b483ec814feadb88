import type { Database } from '@waybill/db'
import { prismaAdapter } from 'better-auth/adapters/prisma'
import { APIError, createAuthMiddleware, getSessionFromCtx, isAPIError } from 'better-auth/api'
import { betterAuth } from 'better-auth/minimal'
import { deriveKey } from '../../../platform/secrets.ts'
import { PASSWORD_LENGTH } from '../schemas/users.ts'
import { endEarlierAccess } from './passwords.ts'
import { countSignInAttempt, resetSignInAttempts } from './sign-in-attempts.ts'

export const SIGN_IN_BASE = '/api/auth'

const SIGN_IN_PATH = '/sign-in/email'
const CHANGE_PASSWORD_PATH = '/change-password'

/** For each address, whichever accounts it tries. */
const PASSWORD_CHECK_LIMIT = { window: 60, max: 30 }

/** The HTTP server sets this to the caller's address, replacing anything that the caller sent. */
export const CALLER_ADDRESS_HEADER = 'x-waybill-peer'

export interface SignIn {
  /** Serves sign-in, sign-out and changes of password. */
  handler: (request: Request) => Promise<Response>
  findUserId: (cookie: string) => Promise<string | undefined>
}

function getEmail(body: unknown): string {
  const { email } = (body ?? {}) as { email?: unknown }
  return typeof email === 'string' ? email : ''
}

async function limitAttempts(database: Database, email: string, address: string): Promise<void> {
  const wait = await countSignInAttempt(database, email, address)
  if (wait === 0) return
  const message = `Too many attempts. Try again in ${Math.ceil(wait / 60)} minutes.`
  throw new APIError('TOO_MANY_REQUESTS', { code: 'RATE_LIMITED', message }, { 'Retry-After': String(wait) })
}

export function createSignIn(database: Database, secret: string, publicUrl: string): SignIn {
  const auth = betterAuth({
    baseURL: publicUrl,
    basePath: SIGN_IN_BASE,
    secret: deriveKey(secret, 'sessions').toString('hex'),
    database: prismaAdapter(database, { provider: 'postgresql' }),
    // Accounts are made by Waybill's own procedures, which give each a role.
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: PASSWORD_LENGTH.min,
      maxPasswordLength: PASSWORD_LENGTH.max,
    },
    // A session is renewed only by a response that can also renew its cookie.
    session: { expiresIn: 14 * 24 * 60 * 60 },
    // One installation is reached as localhost, as 127.0.0.1 and by its public name.
    trustedOrigins: (request) => {
      const host = request?.headers.get('host')
      return host ? [`http://${host}`, `https://${host}`] : []
    },
    rateLimit: {
      enabled: true,
      customRules: { [SIGN_IN_PATH]: PASSWORD_CHECK_LIMIT, [CHANGE_PASSWORD_PATH]: PASSWORD_CHECK_LIMIT },
    },
    advanced: { cookiePrefix: 'waybill', ipAddress: { ipAddressHeaders: [CALLER_ADDRESS_HEADER] } },
    hooks: {
      before: createAuthMiddleware(async (ctx) => {
        const address = ctx.headers?.get(CALLER_ADDRESS_HEADER) ?? ''
        if (ctx.path === SIGN_IN_PATH) await limitAttempts(database, getEmail(ctx.body), address)
        // It checks the current password, so whoever finds a console open could guess there instead.
        const session =
          ctx.path === CHANGE_PASSWORD_PATH && (await getSessionFromCtx(ctx, { disableRefresh: true }))
        if (session) await limitAttempts(database, session.user.email, address)
      }),
      after: createAuthMiddleware(async ({ path, context: { newSession, session, returned } }) => {
        if (path === SIGN_IN_PATH && newSession) await resetSignInAttempts(database, newSession.user.email)
        // Forcing `revokeOtherSessions` would also replace the cookie of a caller that did not ask for that.
        const kept = newSession ?? session
        if (path === CHANGE_PASSWORD_PATH && kept && !isAPIError(returned))
          await endEarlierAccess(database, kept.user, kept.session.id)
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
