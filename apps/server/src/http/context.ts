import type { IncomingMessage } from 'node:http'
import {
  asLanguage,
  authenticate,
  type ChangeFeed,
  type Context,
  phrase,
  refusal,
  type SignIn,
} from '@waybill/api'
import type { Installation } from '../installation.ts'
import type { Log } from '../log.ts'
import { type Practice, PRACTICE_HEADER } from '../practice/practice.ts'

/** What the doors share. */
export interface Services extends Pick<Installation, 'database' | 'secret'> {
  changes: ChangeFeed
  signIn: SignIn
  publicUrl: string
  practice: Practice
  allowPrivateReceivers: boolean
  log: Log
}

export function contextOf(
  { database, secret, changes, allowPrivateReceivers }: Services,
  req: IncomingMessage,
  { requestId, language }: { requestId: string; language: string },
): Context {
  return {
    database,
    secret,
    changes,
    allowPrivateReceivers,
    caller: null,
    requestId,
    language: asLanguage(language),
    idempotencyKey: req.headers['idempotency-key']?.toString(),
    replyHeaders: {},
  }
}

/** Adds the caller to a context. */
export async function identify(services: Services, req: IncomingMessage, ctx: Context): Promise<Context> {
  const { authorization, cookie } = req.headers
  ctx.caller = await authenticate(services.database, services.signIn, { authorization, cookie })
  if (ctx.caller?.type === 'user' && isForeignWrite(req, services.publicUrl)) {
    throw refusal(
      'FORBIDDEN',
      phrase('A session cannot be used from another site.', '不能从其他网站使用当前会话。'),
    )
  }
  if (ctx.caller && PRACTICE_HEADER in req.headers) await services.practice.enter(ctx)
  return ctx
}

/** A browser attaches the session cookie to other sites' requests too, but always says where a write comes from. */
function isForeignWrite({ method, headers: { origin, host } }: IncomingMessage, publicUrl: string): boolean {
  if (method === 'GET' || method === 'HEAD' || origin === undefined) return false
  return origin !== publicUrl && origin !== `http://${host}` && origin !== `https://${host}`
}

export function failureHeaders(status: number): Record<string, string> {
  if (status === 401) return { 'WWW-Authenticate': 'Bearer realm="Waybill"' }
  return status === 503 ? { 'Retry-After': '1' } : {}
}
