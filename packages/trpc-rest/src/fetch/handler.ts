import type { AnyTRPCRouter } from '@trpc/server'
import { createCore } from '../core/core.ts'
import type { HandlerOptions } from '../options.ts'
import type { CompatOptions } from '../request/compat-options.ts'
import type { AnyRestOptions } from '../request/settings.ts'
import { FetchRequest, type ContextFactory, type PendingResponse } from './fetch-request.ts'
import { webPlatform } from './platform.ts'

export type FetchHandlerOptions<
  TRouter extends AnyTRPCRouter,
  TRequest extends Request = Request,
> = HandlerOptions<TRouter, TRequest, PendingResponse>

export type FetchHandler<TRequest extends Request = Request> = (request: TRequest) => Promise<Response>

export function createWebHandler<TRouter extends AnyTRPCRouter, TRequest extends Request>(
  options: FetchHandlerOptions<TRouter, TRequest>,
  compat?: CompatOptions,
): FetchHandler<TRequest> {
  const core = createCore(
    { ...options, ...(isInNext() && { compression: false }) } as AnyRestOptions,
    webPlatform,
    compat,
  )
  return async (request) => {
    const host = new FetchRequest(request, options.createContext as ContextFactory | undefined)
    await core(host)
    // Always set, because this host has no next handler.
    return host.response as Response
  }
}

/** Next.js drops a handler's `Content-Encoding` and then compresses by itself, so a body would be garbled. */
function isInNext(): boolean {
  return typeof process !== 'undefined' && process.env.NEXT_RUNTIME !== undefined
}
