import { appendHeader, type ResponseHeaders } from '../http/headers.ts'
import type { HostRequest } from '../http/host.ts'
import type { CorsOptions } from '../options.ts'

/** Headers that this package may send and that scripts can read only if they are exposed. */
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

/** Implements CORS (Fetch Standard §3.3). A disallowed origin gets no CORS headers. */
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

  /** Adds the preflight headers to an OPTIONS response. Call `addHeaders` first. */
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
