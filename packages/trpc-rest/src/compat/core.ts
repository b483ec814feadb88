import type { AnyTRPCRouter, TRPCError, TRPCProcedureType } from '@trpc/server'
import type { ResponseMeta, TRPCRequestInfo } from '@trpc/server/http'
import { createCore } from '../core/core.ts'
import type { HeaderRecord } from '../http/headers.ts'
import type { HostRequest, Platform } from '../http/host.ts'
import { getProcedureDefinition, getProcedures } from '../internals/trpc.ts'
import type { RequestInfo } from '../request-info.ts'
import type { CompatHookState, CompatOptions, ResponseOverrides } from '../request/compat-options.ts'
import { buildErrorBody } from './error-body.ts'

/** The tRPC adapter callbacks that trpc-to-openapi accepts. Each host's options give them exact types. */
export interface Callbacks {
  createContext?(request: object): unknown
  responseMeta?(outcome: object): ResponseMeta
  onError?(failure: object): void
}

/** One request, as the callbacks see it. */
export interface CompatRequest<THost extends HostRequest = HostRequest> {
  callbacks: Callbacks
  /** What `createContext` is given besides `info`. */
  contextArgs: { req: unknown } & Record<string, unknown>
  /** Creates the host request, which must get its context from the given function. */
  host(createContext: (request: { info: RequestInfo }) => unknown): THost
}

interface CompatState {
  call: CompatRequest
  info?: TRPCRequestInfo
}

const compatStates = new WeakMap<HostRequest, CompatState>()

function toHeaderRecord({ headers }: ResponseMeta): HeaderRecord | undefined {
  if (!(headers instanceof Headers)) return headers
  const cookies = headers.getSetCookie()
  return { ...Object.fromEntries(headers), 'set-cookie': cookies.length > 0 ? cookies : undefined }
}

function getProcedureType({ endpoint }: CompatHookState): TRPCProcedureType | 'unknown' {
  return endpoint?.route.type ?? 'unknown'
}

function callResponseMeta(state: CompatHookState, output: unknown, errors: TRPCError[]): ResponseOverrides {
  const compatState = compatStates.get(state.host)
  const { procedure } = state.info
  const meta = compatState?.call.callbacks.responseMeta?.({
    type: getProcedureType(state),
    paths: procedure === undefined ? undefined : [procedure],
    ctx: state.ctx,
    data: [output],
    errors,
    info: compatState.info,
    eagerGeneration: true,
  })
  return { status: meta?.status, headers: meta && toHeaderRecord(meta) }
}

const compatOptions: CompatOptions = {
  ignoreCase: true,
  permissive: true,

  onSuccess(state, output) {
    const { status, headers } = callResponseMeta(state, output, [])
    return {
      // trpc-to-openapi returns 200 even when there is no output.
      status: status ?? state.endpoint?.route.meta.successStatus ?? 200,
      headers: output === undefined ? { 'content-type': 'application/json', ...headers } : headers,
    }
  },

  onFailure(state, error) {
    const { host, info, endpoint, input, ctx, settings } = state
    // trpc-to-openapi treats a HEAD to any path as a warm-up request for serverless functions.
    if (!endpoint && info.method === 'HEAD') return { status: 204, body: {} }

    const request = compatStates.get(host)?.call
    const failure = { error, type: getProcedureType(state), path: info.procedure, input, ctx }
    request?.callbacks.onError?.({ ...failure, req: request.contextArgs.req })
    return {
      ...callResponseMeta(state, undefined, [error]),
      body: buildErrorBody(settings.options.router, failure),
    }
  },
}

function toTrpcRequestInfo(router: AnyTRPCRouter, info: RequestInfo): TRPCRequestInfo {
  const procedure = getProcedures(router)[info.procedure ?? '']
  const url = new URL('http://127.0.0.1')
  url.host = info.header('host') ?? url.host
  url.pathname = info.path
  url.search = info.query
  return {
    isBatchCall: false,
    accept: null,
    calls: [],
    type: procedure ? getProcedureDefinition(procedure).type : 'unknown',
    connectionParams: null,
    signal: info.signal,
    url,
  }
}

/** Creates a core that behaves like trpc-to-openapi. It resolves with the host request once that has its response. */
export function createCompatCore(
  { router, basePath, maxBodySize }: { router: AnyTRPCRouter; basePath?: string; maxBodySize?: number },
  platform: Platform,
): <THost extends HostRequest>(request: CompatRequest<THost>) => Promise<THost> {
  // Applications that want compression already have middleware for it, which expects uncompressed bodies.
  const options = { router, basePath, limits: { body: maxBodySize }, compression: false }
  const core = createCore(options, platform, compatOptions)
  return async (request) => {
    const compatState: CompatState = { call: request }
    const host = request.host(({ info }) => {
      compatState.info = toTrpcRequestInfo(router, info)
      return request.callbacks.createContext?.({ ...request.contextArgs, info: compatState.info }) ?? {}
    })
    compatStates.set(host, compatState)
    await core(host)
    return host
  }
}
