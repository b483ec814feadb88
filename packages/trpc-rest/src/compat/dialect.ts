import type { AnyTRPCProcedure, AnyTRPCRouter, TRPCError, TRPCProcedureType } from '@trpc/server'
import type { ResponseMeta, TRPCRequestInfo } from '@trpc/server/http'
import { createCore } from '../core/core.ts'
import type { Exchange } from '../core/exchange.ts'
import type { Amendment, Dialect, HostRequest, Platform } from '../core/host.ts'
import type { HeaderRecord } from '../options.ts'
import type { RequestInfo } from '../request-info.ts'
import { errorBodyOf } from './error-body.ts'

/** The callbacks of tRPC's own adapters, which trpc-to-openapi takes. Each host's options give them exact types. */
export interface Callbacks {
  createContext?(request: object): unknown
  responseMeta?(outcome: object): ResponseMeta
  onError?(failure: object): void
}

/** One request, as the callbacks see it. */
export interface Call<THost extends HostRequest = HostRequest> {
  callbacks: Callbacks
  /** What `createContext` is given besides `info`. */
  subjects: { req: unknown } & Record<string, unknown>
  /** Makes the host, which must get its context from this function. */
  host(createContext: (request: { info: RequestInfo }) => unknown): THost
}

interface State {
  call: Call
  info?: TRPCRequestInfo
}

const states = new WeakMap<HostRequest, State>()

function headersOf({ headers }: ResponseMeta): HeaderRecord | undefined {
  if (!(headers instanceof Headers)) return headers
  const cookies = headers.getSetCookie()
  return { ...Object.fromEntries(headers), 'set-cookie': cookies.length > 0 ? cookies : undefined }
}

function typeOf({ endpoint }: Exchange): TRPCProcedureType | 'unknown' {
  return endpoint?.route.type ?? 'unknown'
}

function askResponseMeta(exchange: Exchange, output: unknown, errors: TRPCError[]): Amendment {
  const state = states.get(exchange.host)
  const { procedure } = exchange.info
  const meta = state?.call.callbacks.responseMeta?.({
    type: typeOf(exchange),
    paths: procedure === undefined ? undefined : [procedure],
    ctx: exchange.ctx,
    data: [output],
    errors,
    info: state.info,
    eagerGeneration: true,
  })
  return { status: meta?.status, headers: meta && headersOf(meta) }
}

const dialect: Dialect = {
  ignoreCase: true,
  permissive: true,

  onSuccess(exchange, output) {
    const { status, headers } = askResponseMeta(exchange, output, [])
    return {
      // trpc-to-openapi answers 200 even when there is no output.
      status: status ?? exchange.endpoint?.route.meta.successStatus ?? 200,
      headers: output === undefined ? { 'content-type': 'application/json', ...headers } : headers,
    }
  },

  onFailure(exchange, error) {
    const { host, info, endpoint, input, ctx, settings } = exchange
    // A HEAD to any path warms a serverless function up.
    if (!endpoint && info.method === 'HEAD') return { status: 204, body: {} }

    const call = states.get(host)?.call
    const failure = { error, type: typeOf(exchange), path: info.procedure, input, ctx }
    call?.callbacks.onError?.({ ...failure, req: call.subjects.req })
    return {
      ...askResponseMeta(exchange, undefined, [error]),
      body: errorBodyOf(settings.options.router, failure),
    }
  },
}

function trpcInfoOf(router: AnyTRPCRouter, info: RequestInfo): TRPCRequestInfo {
  const procedures = router._def.procedures as Record<string, AnyTRPCProcedure | undefined>
  const url = new URL('http://127.0.0.1')
  url.host = info.header('host') ?? url.host
  url.pathname = info.path
  url.search = info.query
  return {
    isBatchCall: false,
    accept: null,
    calls: [],
    type: procedures[info.procedure ?? '']?._def.type ?? 'unknown',
    connectionParams: null,
    signal: info.signal,
    url,
  }
}

/** The core, speaking as trpc-to-openapi does. It gives the host back once that has the answer. */
export function createCompatCore(
  { router, basePath, maxBodySize }: { router: AnyTRPCRouter; basePath?: string; maxBodySize?: number },
  platform: Platform,
): <THost extends HostRequest>(call: Call<THost>) => Promise<THost> {
  // A program that wants compression has it already, in a layer that expects plain bodies from here.
  const options = { router, basePath, limits: { body: maxBodySize }, compression: false }
  const core = createCore(options, platform, dialect)
  return async (call) => {
    const state: State = { call }
    const host = call.host(({ info }) => {
      state.info = trpcInfoOf(router, info)
      return call.callbacks.createContext?.({ ...call.subjects, info: state.info }) ?? {}
    })
    states.set(host, state)
    await core(host)
    return host
  }
}
