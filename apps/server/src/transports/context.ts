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
import type { Installation } from '../installation.ts'
import type { Log } from '../log.ts'
import { type Sandbox, SANDBOX_HEADER } from '../sandbox/sandbox.ts'
import { decryptRequestBody } from '../security/encrypted-body.ts'
import { protectResponse } from '../security/protect-response.ts'
import type { RateLimits } from '../security/rate-limits.ts'
import { checkSignature, type Signature } from '../security/signature.ts'
import type { Settings } from '../settings.ts'
import { getRequestInfo, type HttpRequestInfo } from './request-info.ts'

/** The dependencies that all transports share. */
export interface TransportDependencies extends Pick<Installation, 'database' | 'secret'> {
  settings: Settings
  changes: ChangeFeed
  signIn: SignIn
  publicUrl: string
  sandbox: Sandbox
  rateLimits: RateLimits
  nonces: NonceStore
  log: Log
}

export function createContext(
  { database, secret, changes, settings }: TransportDependencies,
  req: IncomingMessage,
  { requestId, language }: { requestId: string; language: string },
): Context {
  const requestInfo = getRequestInfo(req)
  requestInfo.hasContext = true
  return {
    database,
    secret,
    changes,
    request: requestInfo,
    allowPrivateReceivers: settings.WAYBILL_WEBHOOK_ALLOW_PRIVATE,
    caller: null,
    requestId,
    language: toLanguage(language),
    idempotencyKey: req.headers['idempotency-key']?.toString(),
    responseHeaders: requestInfo.responseHeaders,
  }
}

const OVERLOADED = msg(
  'Waybill is handling too many requests. Try again shortly.',
  '同时收到的请求过多，请稍后重试。',
)

/** Sets the context's caller once the request has passed that caller's security rules. Every transport starts here. */
export async function authenticateRequest(
  deps: TransportDependencies,
  req: IncomingMessage,
  ctx: Context,
): Promise<Context> {
  const requestInfo = getRequestInfo(req)
  if (requestInfo.isOverCapacity) throw createError(generalErrors.UNAVAILABLE, OVERLOADED)
  try {
    const identity = await authenticate(deps, deps.signIn, req.headers)
    requestInfo.claimedCaller = identity?.caller ?? null
    const signature = identity ? await enforceCallerRules(deps, requestInfo, identity) : undefined
    const publicKey = (identity?.client?.publicKey ?? null) as PublicKey | null
    if (signature || publicKey) protectResponse(req, requestInfo.res, ctx, { signature, publicKey })
    requestInfo.identity = identity
  } catch (error) {
    requestInfo.error = error
    throw error
  } finally {
    // A request that fails a check counts against its IP address, so a stolen key alone cannot use up its client's
    // rate limit.
    await requestInfo.countFirstCall().catch((error: unknown) => {
      throw (requestInfo.error = error)
    })
  }

  ctx.caller = requestInfo.identity?.caller ?? null
  if (!ctx.caller) return ctx
  await decryptRequestBody(req, deps)
  if (SANDBOX_HEADER in req.headers) await deps.sandbox.enter(ctx)
  return ctx
}

async function enforceCallerRules(
  { secret, nonces, publicUrl, settings }: TransportDependencies,
  { req, address }: HttpRequestInfo,
  { client }: Identity,
): Promise<Signature | undefined> {
  if (client) {
    requireAddress(client, address)
    return checkSignature(req, client, { secret, nonces, origin: settings.WAYBILL_PUBLIC_URL })
  }
  if (!isCrossSiteWrite(req, publicUrl)) return undefined
  throw createError(
    generalErrors.FORBIDDEN,
    msg('A session cannot be used from another site.', '不能从其他网站使用当前会话。'),
  )
}

/** Browsers attach the session cookie to cross-site requests too, but always send `Origin` with a write. */
function isCrossSiteWrite(
  { method, headers: { origin, host } }: IncomingMessage,
  publicUrl: string,
): boolean {
  if (method === 'GET' || method === 'HEAD' || origin === undefined) return false
  return origin !== publicUrl && origin !== `http://${host}` && origin !== `https://${host}`
}

export function getErrorHeaders(status: number): Record<string, string> {
  if (status === 401) return { 'WWW-Authenticate': 'Bearer realm="Waybill"' }
  return status === 503 ? { 'Retry-After': '1' } : {}
}
