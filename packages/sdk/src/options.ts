import type { CryptoKey, JWK, KeyObject } from 'jose'

interface RetryOptions {
  /** How often a call is tried again after its first attempt. 8 by default. */
  retries?: number
  /** Milliseconds before the first retry, doubled for each further one up to 10 seconds. 250 by default. */
  retryDelay?: number
  /** The longest `Retry-After` that is waited for, in milliseconds. A longer one is thrown. 60,000 by default. */
  maxRetryAfter?: number
  /** Milliseconds that one attempt may take. 30,000 by default, and ten minutes for an upload. */
  timeout?: number
}

/** What can be set for a client, and again for one call. */
interface SharedOptions extends RetryOptions {
  /** Such as `Accept-Language` or `If-Match`. */
  headers?: Record<string, string>
  /** Sends bodies as JWE, to the key in `/jwks.json`. Waybill takes up to 4 MiB that way. */
  encrypt?: boolean
}

export interface WaybillOptions extends SharedOptions {
  /** Where Waybill is, without `/api/v1`. */
  url: string
  key: string
  /** Needed for `signingSecret` and `tokens`. */
  clientId?: string
  /** Base64, as it was given. Signs every request, and refuses a success that is not signed. */
  signingSecret?: string
  /** Sends the key only to get short-lived tokens, which may have fewer scopes. */
  tokens?: boolean | { scopes: readonly string[] }
  /** Opens answers, for a client that has registered the public half with `encryption.setPublicKey`. */
  privateKey?: CryptoKey | KeyObject | JWK
  /** In place of the global one. */
  fetch?: (url: URL, init: RequestInit) => Promise<Response>
}

export interface CallOptions extends SharedOptions {
  /** Ends the call at once, also between attempts. It then rejects with the signal's reason. */
  signal?: AbortSignal
  /** A random one by default. Give your own, such as a cart's ID, to be safe across your own restarts too. */
  idempotencyKey?: string
}

/** Mistakes are reported where the client is made, and without the secrets. */
export function checkOptions({ url, key, clientId, signingSecret, tokens, headers }: WaybillOptions): void {
  if (!/^https?:\/\/[^@?#]+$/i.test(url) || !URL.canParse(url))
    throw new TypeError('`url` must be the http or https address of a Waybill, with no credentials or query.')
  if (typeof key !== 'string' || !/^[!-~]+$/.test(key))
    throw new TypeError("`key` must be a client's key, with no spaces or line breaks.")
  if (signingSecret !== undefined && !/^[\w+/-]+=*$/.test(signingSecret))
    throw new TypeError('`signingSecret` must be base64.')
  if ((signingSecret || tokens) && !clientId) throw new TypeError('Signing and tokens need `clientId`.')
  // Waybill would read no scopes as all of them.
  if (typeof tokens === 'object' && tokens.scopes.length === 0)
    throw new TypeError('`tokens.scopes` must name a scope.')
  if (new Headers(headers).has('idempotency-key'))
    throw new TypeError('A key for all calls would make them one. Give `idempotencyKey` to each.')
}
