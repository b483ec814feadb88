import { appendHeader } from '../core/headers.ts'
import type { ResponseHeaders, HostRequest } from '../core/host.ts'
import type { CorsOptions } from '../options.ts'

/** Those that this package may send and that a script cannot read unless told so. */
const EXPOSED = [
  'Accept-Ranges',
  'Allow',
  'Content-Disposition',
  'Content-Range',
  'Deprecation',
  'ETag',
  'Idempotent-Replayed',
  'Link',
  'Location',
  'RateLimit',
  'RateLimit-Policy',
  'Request-Id',
  'Retry-After',
  'Sunset',
  'WWW-Authenticate',
  'X-RateLimit-Limit',
  'X-RateLimit-Remaining',
  'X-RateLimit-Reset',
  'X-Total-Count',
]

/** The CORS protocol of the Fetch Standard, §3.3. An origin that is not allowed simply gets none of its headers. */
export class Cors {
  readonly variesByOrigin: boolean
  readonly #options: CorsOptions
  readonly #isAllowed: (origin: string) => boolean
  readonly #exposed: string

  constructor(options: CorsOptions) {
    const { origins, credentials, exposeHeaders = [] } = options
    const allowsAnyOrigin = origins === '*' || (typeof origins !== 'function' && origins.includes('*'))
    if (allowsAnyOrigin && credentials) throw new Error('cors.credentials needs a list of origins, not "*".')
    this.variesByOrigin = !allowsAnyOrigin
    this.#options = options
    this.#isAllowed = typeof origins === 'function' ? origins : (origin) => origins.includes(origin)
    this.#exposed = [...EXPOSED, ...exposeHeaders].join(', ')
  }

  addHeaders(host: HostRequest, headers: ResponseHeaders): void {
    const origin = this.variesByOrigin ? host.header('origin') : '*'
    if (origin === undefined || (this.variesByOrigin && !this.#isAllowed(origin))) return
    headers['access-control-allow-origin'] = origin
    headers['access-control-expose-headers'] = this.#exposed
    if (this.#options.credentials) headers['access-control-allow-credentials'] = 'true'
  }

  /** Completes the answer to an OPTIONS request that `allow` has seen, if it is a preflight. */
  addPreflightHeaders(host: HostRequest, headers: ResponseHeaders, methods: string): void {
    if (!headers['access-control-allow-origin'] || !host.header('access-control-request-method')) return
    const { allowHeaders, maxAge = 7200 } = this.#options
    const allowed = allowHeaders?.join(', ') ?? host.header('access-control-request-headers')
    delete headers['access-control-expose-headers']
    headers['access-control-allow-methods'] = methods
    headers['access-control-max-age'] = String(maxAge)
    if (allowed) headers['access-control-allow-headers'] = allowed
    if (!allowHeaders) appendHeader(headers, 'vary', 'Access-Control-Request-Headers')
  }
}
