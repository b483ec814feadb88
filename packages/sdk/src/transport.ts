import { randomUUID } from 'node:crypto'
import type { JWK } from 'jose'
import { decrypt, encrypt } from './encryption.ts'
import { WaybillError } from './errors.ts'
import { ExpiringCache } from './expiring-cache.ts'
import { readJson, requireSuccess, sendRequest } from './http.ts'
import type { ApiRequest, ApiResponse } from './messages.ts'
import type { CallOptions, WaybillOptions } from './options.ts'
import { withRetries } from './retries.ts'
import { checkSignature, sign, type SigningKey } from './signatures.ts'

const JWKS_TTL_MS = 10 * 60_000
/** The fraction of a token's lifetime after which it is renewed. */
const RENEW_AFTER = 0.9

/** Sends calls with retries. Each attempt gets a valid token and its own signature. */
export class Transport {
  readonly baseUrl: string
  readonly #options: WaybillOptions
  readonly #signingKey: SigningKey | undefined
  readonly #token = new ExpiringCache<string>()
  readonly #jwks = new ExpiringCache<JWK[]>()

  constructor(options: WaybillOptions) {
    const { url, clientId: id, signingSecret } = options
    this.baseUrl = `${url.replace(/\/*(\/api\/v1\/*)?$/, '')}/api/v1`
    this.#options = options
    this.#signingKey = id && signingSecret ? { id, secret: Buffer.from(signingSecret, 'base64') } : undefined
  }

  /** `read` runs inside each attempt, so a response that it finds incomplete is retried. */
  call<Result>(
    request: ApiRequest,
    overrides: CallOptions,
    read: (response: ApiResponse, request: ApiRequest) => Result,
  ): Promise<Result> {
    const defined = Object.entries(overrides).filter(([, value]) => value !== undefined)
    const options: CallOptions = { ...this.#options, ...Object.fromEntries(defined) }
    const prepared = this.#prepare(request, overrides)
    return withRetries(options, async () => {
      const { body } = prepared
      const sent =
        options.encrypt && body ? await encrypt(prepared, body, await this.#getServerKeys(options)) : prepared
      return read(await this.#sendAuthorized(sent, options), sent)
    })
  }

  /** Adds the headers that stay the same across attempts. */
  #prepare(request: ApiRequest, { headers: overrides, idempotencyKey }: CallOptions = {}): ApiRequest {
    const headers = new Headers({ accept: 'application/json', 'request-id': randomUUID() })
    if (request.method !== 'GET' && request.method !== 'HEAD') headers.set('idempotency-key', randomUUID())
    for (const source of [this.#options.headers, request.headers, overrides])
      for (const [name, value] of new Headers(source)) headers.set(name, value)
    if (idempotencyKey !== undefined) headers.set('idempotency-key', idempotencyKey)
    const url = new URL(request.url)
    // Overrides the API client's envelope setting, which the seller may change at any time.
    url.searchParams.set('envelope', 'false')
    return { ...request, url, headers }
  }

  async #sendAuthorized(request: ApiRequest, options: CallOptions, mayRenew = true): Promise<ApiResponse> {
    const { key, tokens } = this.#options
    if (!tokens) return this.#send(request, key, options)
    const token = await this.#token.get(() => this.#fetchToken(), options.signal)
    try {
      return await this.#send(request, token, options)
    } catch (error) {
      if (!mayRenew || !(error instanceof WaybillError) || error.code !== 'UNAUTHENTICATED') throw error
      this.#token.invalidate(token)
      return this.#sendAuthorized(request, options, false)
    }
  }

  async #send(request: ApiRequest, credential: string, options: CallOptions): Promise<ApiResponse> {
    const headers = new Headers(request.headers)
    headers.set('authorization', `Bearer ${credential}`)
    const key = this.#signingKey
    const sent = key ? await sign({ ...request, headers }, key) : { ...request, headers }
    const response = await sendRequest(sent, options)
    if (key) await checkSignature(response, sent, key)
    return requireSuccess(await decrypt(response, sent, this.#options.privateKey), sent)
  }

  /** RFC 6749 §4.4. */
  async #fetchToken(): Promise<{ value: string; expiresAt: number }> {
    const { clientId = '', key, tokens } = this.#options
    const form = new URLSearchParams({
      grant_type: 'client_credentials',
      client_id: clientId,
      client_secret: key,
    })
    if (typeof tokens === 'object') form.set('scope', tokens.scopes.join(' '))
    const request = this.#prepare({
      method: 'POST',
      url: new URL(`${this.baseUrl}/oauth/token`),
      headers: new Headers({ 'content-type': 'application/x-www-form-urlencoded' }),
      body: new Blob([form.toString()]),
    })
    request.headers.delete('idempotency-key')
    const requestedAt = Date.now()
    const response = requireSuccess(await sendRequest(request, this.#options), request)
    const token = readJson(response, request) as { access_token: string; expires_in: number }
    return { value: token.access_token, expiresAt: requestedAt + token.expires_in * 1000 * RENEW_AFTER }
  }

  /** Sent with credentials, so that a signing client gets a signed response. */
  #getServerKeys({ signal }: CallOptions): Promise<JWK[]> {
    return this.#jwks.get(async () => {
      const url = new URL(`${this.baseUrl}/jwks.json`)
      const request = this.#prepare({ method: 'GET', url, headers: new Headers(), body: undefined })
      const { keys } = readJson(await this.#sendAuthorized(request, this.#options), request) as {
        keys: JWK[]
      }
      return { value: keys, expiresAt: Date.now() + JWKS_TTL_MS }
    }, signal)
  }
}
