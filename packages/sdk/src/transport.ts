import { randomUUID } from 'node:crypto'
import type { JWK } from 'jose'
import { decrypt, encrypt } from './encryption.ts'
import { WaybillError } from './errors.ts'
import { Lease } from './lease.ts'
import type { Answer, Outgoing } from './messages.ts'
import type { CallOptions, WaybillOptions } from './options.ts'
import { withRetries } from './retries.ts'
import { checkSignature, sign, type SigningKey } from './signatures.ts'
import { exchange, jsonOf, requireSuccess } from './wire.ts'

const JWKS_LIFE = 10 * 60_000
/** The part of a token's life after which a new one is fetched. */
const RENEW_AFTER = 0.9

/** Takes a call through its attempts. Each has a valid token and a signature of its own. */
export class Transport {
  readonly baseUrl: string
  readonly #options: WaybillOptions
  readonly #signingKey: SigningKey | undefined
  readonly #token = new Lease<string>()
  readonly #jwks = new Lease<JWK[]>()

  constructor(options: WaybillOptions) {
    const { url, clientId: id, signingSecret } = options
    this.baseUrl = `${url.replace(/\/*(\/api\/v1\/*)?$/, '')}/api/v1`
    this.#options = options
    this.#signingKey = id && signingSecret ? { id, secret: Buffer.from(signingSecret, 'base64') } : undefined
  }

  /** `read` is part of each attempt, so an answer that it finds incomplete is asked for again. */
  call<Result>(
    request: Outgoing,
    given: CallOptions,
    read: (answer: Answer, request: Outgoing) => Result,
  ): Promise<Result> {
    const defined = Object.entries(given).filter(([, value]) => value !== undefined)
    const options: CallOptions = { ...this.#options, ...Object.fromEntries(defined) }
    const prepared = this.#prepare(request, given)
    return withRetries(options, async () => {
      const { body } = prepared
      const sent =
        options.encrypt && body ? await encrypt(prepared, body, await this.#serverKeys(options)) : prepared
      return read(await this.#authorized(sent, options), sent)
    })
  }

  /** Adds what stays the same across attempts. */
  #prepare(request: Outgoing, { headers: given, idempotencyKey }: CallOptions = {}): Outgoing {
    const headers = new Headers({ accept: 'application/json', 'request-id': randomUUID() })
    if (request.method !== 'GET' && request.method !== 'HEAD') headers.set('idempotency-key', randomUUID())
    for (const more of [this.#options.headers, request.headers, given])
      for (const [name, value] of new Headers(more)) headers.set(name, value)
    if (idempotencyKey !== undefined) headers.set('idempotency-key', idempotencyKey)
    const url = new URL(request.url)
    // This overrules the client's own setting, which its seller may change at any time.
    url.searchParams.set('envelope', 'false')
    return { ...request, url, headers }
  }

  async #authorized(request: Outgoing, options: CallOptions, mayRenew = true): Promise<Answer> {
    const { key, tokens } = this.#options
    if (!tokens) return this.#send(request, key, options)
    const token = await this.#token.get(() => this.#fetchToken(), options.signal)
    try {
      return await this.#send(request, token, options)
    } catch (error) {
      if (!mayRenew || !(error instanceof WaybillError) || error.code !== 'UNAUTHENTICATED') throw error
      this.#token.drop(token)
      return this.#authorized(request, options, false)
    }
  }

  async #send(request: Outgoing, credential: string, options: CallOptions): Promise<Answer> {
    const headers = new Headers(request.headers)
    headers.set('authorization', `Bearer ${credential}`)
    const key = this.#signingKey
    const sent = key ? await sign({ ...request, headers }, key) : { ...request, headers }
    const answer = await exchange(sent, options)
    if (key) await checkSignature(answer, sent, key)
    return requireSuccess(await decrypt(answer, sent, this.#options.privateKey), sent)
  }

  /** RFC 6749 §4.4. */
  async #fetchToken(): Promise<{ value: string; until: number }> {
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
    const askedAt = Date.now()
    const answer = requireSuccess(await exchange(request, this.#options), request)
    const token = jsonOf(answer, request) as { access_token: string; expires_in: number }
    return { value: token.access_token, until: askedAt + token.expires_in * 1000 * RENEW_AFTER }
  }

  /** Asked for with credentials, so that a client that signs gets them signed. */
  #serverKeys({ signal }: CallOptions): Promise<JWK[]> {
    return this.#jwks.get(async () => {
      const url = new URL(`${this.baseUrl}/jwks.json`)
      const request = this.#prepare({ method: 'GET', url, headers: new Headers(), body: undefined })
      const { keys } = jsonOf(await this.#authorized(request, this.#options), request) as { keys: JWK[] }
      return { value: keys, until: Date.now() + JWKS_LIFE }
    }, signal)
  }
}
