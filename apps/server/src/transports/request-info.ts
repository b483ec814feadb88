import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  type Caller,
  getCallerAddress,
  type Identity,
  type ProcedureCall,
  type RequestInfo,
} from '@waybill/api'
import type { TRANSPORTS } from '@waybill/api/schemas'
import { resolveRequestId } from '@waybill/trpc-rest'
import type { RateMeter, RatePolicy } from '@waybill/trpc-rest/rate-limits'
import type { RateLimits } from '../security/rate-limits.ts'

export type Transport = (typeof TRANSPORTS)[number]

export function getClientAddress(req: IncomingMessage, trustedProxies: readonly string[]): string {
  const forwardedFor = req.headers['x-forwarded-for']?.toString()
  return getCallerAddress(req.socket.remoteAddress ?? '', forwardedFor, trustedProxies)
}

const requestInfos = new WeakMap<IncomingMessage, HttpRequestInfo>()

export function getRequestInfo(req: IncomingMessage): HttpRequestInfo {
  const requestInfo = requestInfos.get(req)
  if (!requestInfo) throw new Error('This request did not come through a transport.')
  return requestInfo
}

/** The state of one API request, from its arrival to its request log entry. */
export class HttpRequestInfo implements RequestInfo {
  readonly arrivedAt = new Date()
  readonly started = performance.now()
  readonly authorization: string | undefined
  readonly calls: ProcedureCall[] = []
  readonly responseHeaders: Record<string, string> = {}
  readonly requestId: string
  /** False for a request that matched no route. */
  hasContext = false
  /** No slot was free, so `authenticateRequest` rejects it without querying the database. */
  isOverCapacity = false
  claimedCaller: Caller | null = null
  /** Null until its credentials have passed every check. */
  identity: Identity | null = null
  /** Why the transport rejected it, or an error from outside any procedure. */
  error: unknown
  /** Set when the transport knows it before the call is made. */
  procedure: string | undefined
  readonly #rateLimits: RateLimits
  readonly #meter: RateMeter
  #isFirstCallCounted = false

  constructor(
    readonly req: IncomingMessage,
    readonly res: ServerResponse,
    readonly transport: Transport,
    readonly address: string,
    rateLimits: RateLimits,
  ) {
    this.authorization = req.headers.authorization
    // Transports reuse a well-formed ID, so the response carries this one.
    this.requestId = req.headers['request-id'] = resolveRequestId(req.headers['request-id']?.toString())
    this.#rateLimits = rateLimits
    this.#meter = rateLimits.createMeter()
    requestInfos.set(req, this)
  }

  /** Counts the first call against the rate limits before the body is read, even if that call is never made. */
  async countFirstCall(): Promise<void> {
    await this.#consume(this.#rateLimits.getCallerPolicies(this))
    this.#isFirstCallCounted = true
  }

  consumeRateLimit(procedure: string, routeLimit: string | undefined): Promise<void> {
    const general = this.#isFirstCallCounted ? [] : this.#rateLimits.getCallerPolicies(this)
    this.#isFirstCallCounted = false
    return this.#consume([...this.#rateLimits.getRoutePolicies(this, procedure, routeLimit), ...general])
  }

  async #consume(policies: RatePolicy[]): Promise<void> {
    if (policies.length === 0) return
    try {
      await this.#meter.take(policies)
    } finally {
      Object.assign(this.responseHeaders, this.#meter.headers())
    }
  }
}
