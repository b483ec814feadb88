import { RestError } from '../problems/rest-error.ts'

export interface RatePolicy {
  /** Shown to the caller, such as `client`. Printable ASCII. */
  name: string
  /** Identifies whose calls are counted together under this name. */
  key: string
  quota: number
  /** In seconds. */
  window: number
}

export interface RateLimitStore {
  /** Atomically counts one call. `used` includes that call, and `resetMs` is the time left in the window. */
  count(policy: RatePolicy): Promise<{ used: number; resetMs: number }>
}

interface Usage extends RatePolicy {
  /** Below zero once a call has been rejected. */
  remaining: number
  resetAt: number
}

/** Counts the calls of one HTTP request, which may be a batch, and reports what is left after all of them. */
export class RateMeter {
  readonly #store: RateLimitStore
  readonly #usages = new Map<string, Usage>()

  constructor(store: RateLimitStore) {
    this.#store = store
  }

  /**
   * Throws a 429 at the first exhausted policy. List the narrowest first, so that a rejected call uses no wider quota.
   */
  async take(policies: readonly RatePolicy[]): Promise<void> {
    for (const policy of policies) {
      const { name, quota, window } = policy
      const { used, resetMs } = await this.#store.count(policy)
      const usage = { ...policy, remaining: quota - used, resetAt: Date.now() + resetMs }
      if (usage.remaining < (this.#usages.get(name)?.remaining ?? Infinity)) this.#usages.set(name, usage)
      if (usage.remaining < 0) {
        throw new RestError('RATE_LIMITED', {
          detail: (messages) => messages.rateLimited(name, quota, window),
          headers: { 'retry-after': String(getSecondsUntilReset(usage)) },
        })
      }
    }
  }

  /** Every policy as in draft-ietf-httpapi-ratelimit-headers, and the tightest as `X-RateLimit-*`. */
  headers(): Record<string, string> {
    const usages = [...this.#usages.values()].sort((a, b) => a.remaining - b.remaining)
    const [tightest] = usages
    if (!tightest) return {}
    const list = (parameters: (usage: Usage) => string): string =>
      usages.map((usage) => `${JSON.stringify(usage.name)};${parameters(usage)}`).join(', ')
    return {
      'RateLimit-Policy': list(({ quota, window }) => `q=${quota};w=${window}`),
      RateLimit: list((usage) => `r=${Math.max(0, usage.remaining)};t=${getSecondsUntilReset(usage)}`),
      'X-RateLimit-Limit': String(tightest.quota),
      'X-RateLimit-Remaining': String(Math.max(0, tightest.remaining)),
      'X-RateLimit-Reset': String(Math.ceil(tightest.resetAt / 1000)),
      ...(tightest.remaining < 0 && { 'Retry-After': String(getSecondsUntilReset(tightest)) }),
    }
  }
}

function getSecondsUntilReset({ resetAt }: Usage): number {
  return Math.max(1, Math.ceil((resetAt - Date.now()) / 1000))
}
