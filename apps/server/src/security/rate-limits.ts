import { getNetwork, type Identity, parseRate } from '@waybill/api'
import { RateMeter, type RateLimitStore, type RatePolicy } from '@waybill/trpc-rest/rate-limits'
import type { Redis } from 'ioredis'
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible'
import type { Settings } from '../settings.ts'

/** Who a request counts against: an authenticated caller, or else an IP address. */
export interface RateLimitSubject {
  identity: Identity | null
  address: string
}

/** The rate limit policies, and the store that counts requests against them. */
export class RateLimits {
  readonly #settings: Settings
  readonly #store: RateLimitStore

  constructor(settings: Settings, redis: Redis | undefined) {
    // Required but unused: each call passes its own window, and the meter checks the quota.
    const unused = { points: 1, duration: 1, keyPrefix: 'rate' }
    const memory = new RateLimiterMemory(unused)
    const limiter = redis
      ? new RateLimiterRedis({
          ...unused,
          storeClient: redis,
          insuranceLimiter: memory,
          rejectIfRedisNotReady: true,
        })
      : memory
    this.#settings = settings
    this.#store = {
      async count({ name, key, quota, window }) {
        const counted = await limiter.penalty(`${name} ${quota}/${window} ${key}`, 1, {
          customDuration: window,
        })
        return { used: counted.consumedPoints, resetMs: counted.msBeforeNext }
      },
    }
  }

  createMeter(): RateMeter {
    return new RateMeter(this.#store)
  }

  /**
   * Anonymous requests do not count against the API-wide limit, or they could lock everyone out. Console users have no
   * limit of their own.
   */
  getCallerPolicies({ identity, address }: RateLimitSubject): RatePolicy[] {
    if (!identity)
      return toPolicies('address', getNetwork(address), this.#settings.WAYBILL_ADDRESS_RATE_LIMIT)
    return [
      ...toPolicies('client', identity.caller.id, identity.client?.rateLimit),
      ...toPolicies('api', '', this.#settings.WAYBILL_RATE_LIMIT),
    ]
  }

  getRoutePolicies(
    { identity, address }: RateLimitSubject,
    procedure: string,
    defaultLimit: string | undefined,
  ): RatePolicy[] {
    const limit = this.#settings.WAYBILL_ROUTE_RATE_LIMITS[procedure] ?? defaultLimit
    return limit
      ? toPolicies('route', `${procedure} ${identity?.caller.id ?? getNetwork(address)}`, limit)
      : []
  }
}

function toPolicies(name: string, key: string, limit = 'none'): RatePolicy[] {
  const rate = parseRate(limit)
  return rate ? [{ name, key, ...rate }] : []
}
