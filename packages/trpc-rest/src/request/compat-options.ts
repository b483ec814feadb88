import type { AnyTRPCRouter, TRPCError } from '@trpc/server'
import type { HeaderRecord } from '../http/headers.ts'
import type { HostRequest } from '../http/host.ts'
import type { RestOptions } from '../options.ts'
import type { Problem } from '../problems/problem.ts'
import type { RequestInfo } from '../request-info.ts'
import type { Endpoint } from './endpoint.ts'

/** The part of the request state that the compat hooks read. */
export interface CompatHookState {
  readonly settings: { readonly options: RestOptions<AnyTRPCRouter, unknown> }
  readonly host: HostRequest
  readonly info: RequestInfo
  readonly endpoint: Endpoint | undefined
  readonly ctx: unknown
  readonly input: unknown
}

export interface ResponseOverrides {
  status?: number | undefined
  headers?: HeaderRecord | undefined
}

/** Lets the compat entry imitate trpc-to-openapi. Not public. */
export interface CompatOptions {
  /** Match static path segments case-insensitively. */
  ignoreCase?: boolean
  /** Never return 405 or 406, and ignore `If-Match` on a route without a `versionField`. */
  permissive?: boolean
  onSuccess?(state: CompatHookState, output: unknown): ResponseOverrides | undefined
  /** A `body` is sent as `application/json` in place of the problem. */
  onFailure?(
    state: CompatHookState,
    error: TRPCError,
    problem: Problem,
  ): (ResponseOverrides & { body?: unknown }) | undefined
}
