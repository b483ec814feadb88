import type { ZodObject } from 'zod'
import type { RequestInfo } from './request-info.ts'

export type RouteMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'

export type RequestContentType =
  'application/json' | 'application/x-www-form-urlencoded' | 'multipart/form-data' | (string & {})

/** Renders a route's output in an additional media type. */
// The meta type is fixed before the output type is known, so only `any` lets a renderer declare the output's type.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Renderer = (output: any, info: RequestInfo) => string

/** The deprecation schedule of a route or a version. Dates are `Date` objects or ISO 8601 strings. */
export interface Lifecycle {
  /** Sent as `Deprecation` (RFC 9745). */
  deprecatedAt?: Date | string
  /** Sent as `Sunset` (RFC 8594). From this time on, requests get 410. */
  sunsetAt?: Date | string
  /** Return 410 immediately. */
  retired?: boolean
  /** A URL, sent as `Link rel="successor-version"`. In a version it may be another version's name. */
  successor?: string
}

/** How a procedure appears over HTTP. A superset of trpc-to-openapi's `meta.openapi`. */
export interface RouteMeta {
  /** `false` keeps the procedure off the REST API. */
  enabled?: boolean
  method: RouteMethod
  /** Relative to `basePath`. Each `{name}` is a field of the input. */
  path: `/${string}`
  operationId?: string
  summary?: string
  description?: string
  /** Whether the document says that the route needs credentials. It enforces nothing. */
  protect?: boolean
  tags?: string[]
  /** The accepted request body types. Others get 415. Defaults to JSON, URL-encoded forms and multipart. */
  contentTypes?: RequestContentType[]
  deprecated?: boolean
  requestHeaders?: ZodObject
  responseHeaders?: ZodObject
  successDescription?: string
  errorResponses?: number[] | Record<number, string>

  /** 200 by default, or 204 when the output is `undefined`. */
  successStatus?: 200 | 201 | 202 | 203 | 204
  /** `Location`, relative to `basePath`, with each `{name}` filled from the output: `/orders/{id}`. */
  location?: `/${string}`
  /** Seconds to wait before polling after a 202, sent as `Retry-After`. */
  retryAfter?: number
  /** `Cache-Control` of a successful response. */
  cacheControl?: string
  /** The output field that is sent as `Last-Modified`. */
  lastModified?: string
  /**
   * The output field that the `ETag` carries. On a write, the version in `If-Match` reaches the procedure as the
   * input field of the same name, so that it can decide in its transaction and throw `PRECONDITION_FAILED`.
   */
  versionField?: string
  /** The output is a {@link ListOutput}: adds `Link`, `X-Total-Count` and CSV, and `fields` trims each element. */
  list?: boolean
  /** The input field that receives a non-multipart body as a `File`. Other fields come from the query. */
  rawBody?: string
  /**
   * Bytes after decompression. If the route accepts files it limits only those, and JSON and fields keep `limits.body`.
   */
  bodyLimit?: number
  /** The application's error codes, for the document. */
  errors?: readonly string[]
  example?: { input?: unknown; output?: unknown }
  /** Additional representations, by media type. */
  render?: Record<string, Renderer>
  /** The versions that have this route. All of them by default. */
  versions?: readonly string[]
  lifecycle?: Lifecycle
  /** Previous paths with the same parameters. They redirect with 301 for GET and HEAD, and 308 for other methods. */
  movedFrom?: readonly `/${string}`[]
}

/** For `initTRPC.meta<RestMeta>()`. */
export interface RestMeta {
  openapi?: RouteMeta
}

/** What a `list: true` procedure returns. */
export interface ListOutput<TItem = unknown> {
  data: TItem[]
  page: { size: number; nextCursor: string | null; number?: number; total?: number; totalPages?: number }
  links: { self: string; next: string | null }
}
