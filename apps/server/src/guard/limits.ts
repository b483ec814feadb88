import { getNetwork, type Identity, parseRate } from '@waybill/api'
import { RateMeter, type RateLimitStore, type RatePolicy } from '@waybill/trpc-rest/rate-limits'
import type { Redis } from 'ioredis'
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible'
import type { Settings } from '../settings.ts'

/** Who is counted: a known caller, or else an address. */
export interface Payer {
  identity: Identity | null
  address: string
}

/** Which limits there are, and where they are counted. */
export class Limits {
  readonly #settings: Settings
  readonly #store: RateLimitStore

  constructor(settings: Settings, redis: Redis | undefined) {
    // Each call names its own window, and its quota is compared by the meter.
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

  meter(): RateMeter {
    return new RateMeter(this.#store)
  }

  /** Strangers spend nothing of the whole API's limit, or they could shut everyone out. People have none of their own. */
  ofCaller({ identity, address }: Payer): RatePolicy[] {
    if (!identity) return policy('address', getNetwork(address), this.#settings.WAYBILL_ADDRESS_RATE_LIMIT)
    return [
      ...policy('client', identity.caller.id, identity.client?.rateLimit),
      ...policy('api', '', this.#settings.WAYBILL_RATE_LIMIT),
    ]
  }

  ofRoute({ identity, address }: Payer, procedure: string, own: string | undefined): RatePolicy[] {
    const limit = this.#settings.WAYBILL_ROUTE_RATE_LIMITS[procedure] ?? own
    return limit ? policy('route', `${procedure} ${identity?.caller.id ?? getNetwork(address)}`, limit) : []
  }
}

function policy(name: string, key: string, limit = 'none'): RatePolicy[] {
  const rate = parseRate(limit)
  return rate ? [{ name, key, ...rate }] : []
}
