import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  type Caller,
  getCallerAddress,
  type Identity,
  type ProcedureCall,
  type RequestInfo,
} from '@waybill/api'
import type { TRANSPORTS } from '@waybill/api/schemas'
import { requestIdFrom } from '@waybill/trpc-rest'
import type { RateMeter, RatePolicy } from '@waybill/trpc-rest/rate-limits'
import type { Limits } from '../guard/limits.ts'

export type Door = (typeof TRANSPORTS)[number]

export function addressOf(req: IncomingMessage, trustedProxies: readonly string[]): string {
  const forwardedFor = req.headers['x-forwarded-for']?.toString()
  return getCallerAddress(req.socket.remoteAddress ?? '', forwardedFor, trustedProxies)
}

const visits = new WeakMap<IncomingMessage, HttpVisit>()

export function visitOf(req: IncomingMessage): HttpVisit {
  const visit = visits.get(req)
  if (!visit) throw new Error('This request did not come through a door.')
  return visit
}

/** One request to a door, from its arrival to its entry in the log. */
export class HttpVisit implements RequestInfo {
  readonly arrivedAt = new Date()
  readonly started = performance.now()
  readonly authorization: string | undefined
  readonly calls: ProcedureCall[] = []
  readonly responseHeaders: Record<string, string> = {}
  readonly requestId: string
  /** False for a request that matched no route. */
  hasContext = false
  /** There was no place for it, and `identify` refuses it before anything is asked of the database. */
  isTurnedAway = false
  claimedCaller: Caller | null = null
  /** Null until its credentials have passed every check. */
  identity: Identity | null = null
  /** Why the door refused it, or what failed outside any procedure. */
  failure: unknown
  /** Where the door knows it before the call is made. */
  procedure: string | undefined
  readonly #limits: Limits
  readonly #meter: RateMeter
  #isPrepaid = false

  constructor(
    readonly req: IncomingMessage,
    readonly res: ServerResponse,
    readonly door: Door,
    readonly address: string,
    limits: Limits,
  ) {
    this.authorization = req.headers.authorization
    // The door keeps a well-formed ID, so it answers under this one.
    this.requestId = req.headers['request-id'] = requestIdFrom(req.headers['request-id']?.toString())
    this.#limits = limits
    this.#meter = limits.meter()
    visits.set(req, this)
  }

  /** A request counts as its first call before its body is read, and whether or not that call is ever made. */
  async prepay(): Promise<void> {
    await this.#take(this.#limits.ofCaller(this))
    this.#isPrepaid = true
  }

  consumeRateLimit(procedure: string, routeLimit: string | undefined): Promise<void> {
    const general = this.#isPrepaid ? [] : this.#limits.ofCaller(this)
    this.#isPrepaid = false
    return this.#take([...this.#limits.ofRoute(this, procedure, routeLimit), ...general])
  }

  async #take(policies: RatePolicy[]): Promise<void> {
    if (policies.length === 0) return
    try {
      await this.#meter.take(policies)
    } finally {
      Object.assign(this.responseHeaders, this.#meter.headers())
    }
  }
}
