import type { CryptoKey, JWK, KeyObject } from 'jose'

interface RetryOptions {
  /** The maximum number of retries after the first attempt. 8 by default. */
  retries?: number
  /** Milliseconds before the first retry, doubled for each further one up to 10 seconds. 250 by default. */
  retryDelay?: number
  /** The longest `Retry-After` to wait for, in milliseconds. A longer one throws the error. 60,000 by default. */
  maxRetryAfter?: number
  /** Milliseconds that one attempt may take. 30,000 by default, and ten minutes for an upload. */
  timeout?: number
}

/** Options that can be set on the client and overridden per call. */
interface SharedOptions extends RetryOptions {
  /** Such as `Accept-Language` or `If-Match`. */
  headers?: Record<string, string>
  /** Encrypts bodies as JWE with the key from `/jwks.json`. Waybill accepts up to 4 MiB this way. */
  encrypt?: boolean
}

export interface WaybillOptions extends SharedOptions {
  /** Waybill's base URL, without `/api/v1`. */
  url: string
  key: string
  /** Needed for `signingSecret` and `tokens`. */
  clientId?: string
  /** Base64, as issued. Signs every request and rejects unsigned successful responses. */
  signingSecret?: string
  /** Sends the key only to get short-lived tokens, which may have fewer scopes. */
  tokens?: boolean | { scopes: readonly string[] }
  /** Decrypts responses, once the public key has been registered with `encryption.setPublicKey`. */
  privateKey?: CryptoKey | KeyObject | JWK
  /** Replaces the global `fetch`. */
  fetch?: (url: URL, init: RequestInit) => Promise<Response>
}

export interface CallOptions extends SharedOptions {
  /** Aborts the call immediately, even between attempts. The call rejects with the signal's reason. */
  signal?: AbortSignal
  /** Random by default. Pass your own, such as a cart ID, to stay safe when your process restarts. */
  idempotencyKey?: string
}

/** Reports invalid options when the client is created. The messages never include secrets. */
export function checkOptions({ url, key, clientId, signingSecret, tokens, headers }: WaybillOptions): void {
  if (!/^https?:\/\/[^@?#]+$/i.test(url) || !URL.canParse(url))
    throw new TypeError('`url` must be the http or https address of a Waybill, with no credentials or query.')
  if (typeof key !== 'string' || !/^[!-~]+$/.test(key))
    throw new TypeError("`key` must be a client's key, with no spaces or line breaks.")
  if (signingSecret !== undefined && !/^[\w+/-]+=*$/.test(signingSecret))
    throw new TypeError('`signingSecret` must be base64.')
  if ((signingSecret || tokens) && !clientId) throw new TypeError('Signing and tokens need `clientId`.')
  // Waybill would treat an empty list as all scopes.
  if (typeof tokens === 'object' && tokens.scopes.length === 0)
    throw new TypeError('`tokens.scopes` must name a scope.')
  if (new Headers(headers).has('idempotency-key'))
    throw new TypeError('A key for all calls would make them one. Give `idempotencyKey` to each.')
}
