/** The request details that are available on every host. */
export interface RequestInfo {
  /** The caller's `Request-Id` when it is well-formed, or else a new one. */
  readonly requestId: string
  /** `en`, or the key of `languages` that suits `Accept-Language` best. */
  readonly language: string
  /** In upper case, after `X-HTTP-Method-Override`. */
  readonly method: string
  /** As sent, with `basePath` and without the query. */
  readonly path: string
  /** As sent, without the `?`. */
  readonly query: string
  /** The version asked for, when the handler has `versions`. */
  readonly version: string | undefined
  /** The tRPC path of the procedure, such as `orders.get`, once a route has matched. */
  readonly procedure: string | undefined
  /** Aborts when the client disconnects. */
  readonly signal: AbortSignal
  /** Returns a request header. The name is case-insensitive. */
  header(name: string): string | undefined
}
