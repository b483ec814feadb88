export type MessageHeaders = Record<string, string | string[] | undefined>

export interface SignedRequest {
  method: string
  /** The whole URL, as the caller knows it. */
  url: string
  /** By their names in lower case. */
  headers: MessageHeaders
  /**
   * As it was sent, and empty when there is none. `undefined` is for a body that is yet to be streamed: the handler
   * holds that to its `Content-Digest` while it reads.
   */
  body: Uint8Array | undefined
}

/** A shared secret for `hmac-sha256`. */
export interface SigningKey {
  id: string
  secret: Uint8Array
}

export function omitUndefinedHeaders(headers: MessageHeaders): Record<string, string | string[]> {
  return Object.fromEntries(
    Object.entries(headers).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
  )
}
