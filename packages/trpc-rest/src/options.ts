import type { AnyTRPCRouter, inferRouterContext, TRPCError } from '@trpc/server'
import type { HeaderRecord } from './http/headers.ts'
import type { Messages } from './i18n/messages.ts'
import type { InferRouterMeta } from './internals/trpc.ts'
import type { Lifecycle, RestMeta } from './meta.ts'
import type { FieldLocation, Problem } from './problems/problem.ts'
import type { RequestInfo } from './request-info.ts'

export type MaybePromise<T> = T | Promise<T>

export interface Limits {
  /** Bytes in a body after decompression. 1 MiB by default. */
  body?: number
  /** Levels of nesting in a body or a query. 32 by default. */
  depth?: number
}

export interface CorsOptions {
  origins: '*' | readonly string[] | ((origin: string) => boolean)
  /** Let browsers send cookies. Cannot be combined with `origins: '*'`. */
  credentials?: boolean
  /** By default, those that the preflight asks for. */
  allowHeaders?: readonly string[]
  /** Readable by scripts, besides the headers that the adapter itself sends. */
  exposeHeaders?: readonly string[]
  /** Seconds for which a preflight may be cached. 7200 by default. */
  maxAge?: number
}

export interface VersionOptions {
  /** Every version by name. `{}` is a current one. */
  list: Record<string, Lifecycle>
  /** The version for requests that do not specify one. */
  default: string
  /** Read the first segment after `basePath`: `/api/v2/notes`. */
  path?: boolean
  /** Read this request header, such as `Api-Version`. */
  header?: string
  /** Read this query parameter, such as `api-version`. */
  query?: string
  /** Read `Accept`: for `acme`, `application/vnd.acme.v2+json`, and also `application/json; version=v2`. */
  mediaType?: string
}

export interface EnvelopeOptions<TContext> {
  /** Whether to wrap for a caller who sent no `envelope` parameter. */
  when?: (ctx: TContext) => boolean
  /**
   * The input field to set to 1 when a wrapped list request has neither it nor `cursor`, so that totals are computed.
   */
  pageParameter?: string
}

export interface MapErrorDetails<TContext = unknown> {
  /** What would be sent without `mapError`. */
  problem: Problem
  info: RequestInfo
  /** `undefined` when the request failed before `createContext` returned. */
  ctx: TContext | undefined
  /** Where in the request the input value at this path came from. */
  locate: (path: readonly PropertyKey[]) => FieldLocation
}

/** A problem with optional extra members. `headers` is sent as headers, not in the body. */
export type MappedProblem = Problem & { headers?: HeaderRecord }

/** The options that do not depend on the host. */
export interface RestOptions<TRouter extends AnyTRPCRouter, TContext = inferRouterContext<TRouter>> {
  router: TRouter
  /** The path prefix of all routes, such as `/api/v1`. */
  basePath?: string
  limits?: Limits
  /** Runs after `createContext` and before the body is read. Throw to reject the request. */
  authorize?: (call: {
    ctx: TContext
    meta: RestMeta & InferRouterMeta<TRouter>
    /** The tRPC path of the procedure. */
    path: string
    info: RequestInfo
  }) => unknown
  /**
   * Query parameters that the route does not take. With `ignore` (the default) those of a GET or DELETE still reach the
   * schema, so a strict one rejects them. With `reject` they are a 400 on every route.
   */
  unknownQuery?: 'ignore' | 'reject'
  /** Translations of the adapter's messages, by language tag. English is built in. */
  languages?: Record<string, Messages>
  /** Maps every error, including the adapter's own. `error.cause` is the application's error or the `ZodError`. */
  mapError?: (error: TRPCError, details: MapErrorDetails<TContext>) => MappedProblem
  /** Called for every error, for logging. */
  onError?: (failure: {
    error: TRPCError
    info: RequestInfo
    status: number
    ctx: TContext | undefined
  }) => void
  /** Extra headers for every response, including errors, once the context exists. */
  responseHeaders?: (ctx: TContext, info: RequestInfo) => HeaderRecord | undefined
  /** Request headers on which the application's responses depend, added to `Vary`. */
  vary?: readonly string[]
  cors?: CorsOptions
  /** Serve `GET /` with a link to every collection, plus any extra `links`. */
  index?: boolean | { links: Record<string, string> }
  /** Let `?fields=id,status` select response fields. */
  fields?: boolean
  /** Let `?pretty=true` indent responses. */
  pretty?: boolean
  /** Representations to offer besides JSON. CSV is offered on lists only. */
  formats?: readonly ('xml' | 'csv')[]
  /** Let `?envelope=true` wrap responses in `{ code, message, data, timestamp, traceId }`. */
  envelope?: boolean | EnvelopeOptions<TContext>
  /** Honour `X-HTTP-Method-Override` on POST. */
  methodOverride?: boolean
  versions?: VersionOptions
  /** `false` turns off `ETag` and 304 on routes without a `versionField`. */
  etag?: boolean
  /** `false` turns off compression. `threshold` is the smallest body to compress, 1024 bytes by default. */
  compression?: boolean | { threshold: number }
  /** Seconds between the comments that keep an idle event stream open. 15 by default. */
  heartbeat?: number
}

/** The options of a host, whose `createContext` sees that host's request and response. */
export type HandlerOptions<TRouter extends AnyTRPCRouter, TRequest, TResponse> = RestOptions<TRouter> & {
  createContext?: (request: {
    req: TRequest
    res: TResponse
    info: RequestInfo
  }) => MaybePromise<inferRouterContext<TRouter>>
}
