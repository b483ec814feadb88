import type { IncomingMessage } from 'node:http'
import {
  authenticate,
  type ChangeFeed,
  type Context,
  createError,
  generalErrors,
  type Identity,
  requireAddress,
  type SignIn,
} from '@waybill/api'
import { toLanguage, msg } from '@waybill/i18n'
import type { PublicKey } from '@waybill/api/schemas'
import type { NonceStore } from '@waybill/trpc-rest/signatures'
import { openEncryptedBody } from '../guard/encrypted-body.ts'
import type { Limits } from '../guard/limits.ts'
import { protectAnswer } from '../guard/protect-answer.ts'
import { checkSignature, type Signature } from '../guard/signature.ts'
import type { Installation } from '../installation.ts'
import type { Log } from '../log.ts'
import { type Practice, PRACTICE_HEADER } from '../practice/practice.ts'
import type { Settings } from '../settings.ts'
import { type HttpVisit, visitOf } from './visit.ts'

/** What the doors share. */
export interface Services extends Pick<Installation, 'database' | 'secret'> {
  settings: Settings
  changes: ChangeFeed
  signIn: SignIn
  publicUrl: string
  practice: Practice
  limits: Limits
  nonces: NonceStore
  log: Log
}

export function contextOf(
  { database, secret, changes, settings }: Services,
  req: IncomingMessage,
  { requestId, language }: { requestId: string; language: string },
): Context {
  const visit = visitOf(req)
  visit.hasContext = true
  return {
    database,
    secret,
    changes,
    request: visit,
    allowPrivateReceivers: settings.WAYBILL_WEBHOOK_ALLOW_PRIVATE,
    caller: null,
    requestId,
    language: toLanguage(language),
    idempotencyKey: req.headers['idempotency-key']?.toString(),
    responseHeaders: visit.responseHeaders,
  }
}

const OVERLOADED = msg(
  'Waybill has more requests than it can take at once. Try again shortly.',
  '同时收到的请求过多，请稍后重试。',
)

/** Adds the caller to a context, once the request has met that caller's rules. Every door starts here. */
export async function identify(services: Services, req: IncomingMessage, ctx: Context): Promise<Context> {
  const visit = visitOf(req)
  if (visit.isTurnedAway) throw createError(generalErrors.UNAVAILABLE, OVERLOADED)
  try {
    const identity = await authenticate(services, services.signIn, req.headers)
    visit.claimedCaller = identity?.caller ?? null
    const signature = identity ? await holdToRules(services, visit, identity) : undefined
    const publicKey = (identity?.client?.publicKey ?? null) as PublicKey | null
    if (signature || publicKey) protectAnswer(req, visit.res, ctx, { signature, publicKey })
    visit.identity = identity
  } catch (error) {
    visit.failure = error
    throw error
  } finally {
    // A request that broke a rule counts against its address, so a stolen key alone cannot spend its client's limit.
    await visit.prepay().catch((error: unknown) => {
      throw (visit.failure = error)
    })
  }

  ctx.caller = visit.identity?.caller ?? null
  if (!ctx.caller) return ctx
  await openEncryptedBody(req, services)
  if (PRACTICE_HEADER in req.headers) await services.practice.enter(ctx)
  return ctx
}

async function holdToRules(
  { secret, nonces, publicUrl, settings }: Services,
  { req, address }: HttpVisit,
  { client }: Identity,
): Promise<Signature | undefined> {
  if (client) {
    requireAddress(client, address)
    return checkSignature(req, client, { secret, nonces, origin: settings.WAYBILL_PUBLIC_URL })
  }
  if (!isForeignWrite(req, publicUrl)) return undefined
  throw createError(
    generalErrors.FORBIDDEN,
    msg('A session cannot be used from another site.', '不能从其他网站使用当前会话。'),
  )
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
