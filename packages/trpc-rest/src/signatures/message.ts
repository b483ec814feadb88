export type MessageHeaders = Record<string, string | string[] | undefined>

export interface SignedRequest {
  method: string
  /** The full URL, as the client sent it. */
  url: string
  /** Keyed by lowercase name. */
  headers: MessageHeaders
  /**
   * The raw body, empty if there is none. Pass `undefined` for a body that has not been read yet: the handler verifies
   * its `Content-Digest` while reading it.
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
