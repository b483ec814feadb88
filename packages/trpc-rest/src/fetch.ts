import type { AnyTRPCRouter } from '@trpc/server'
import { createWebHandler, type FetchHandler, type FetchHandlerOptions } from './fetch/handler.ts'

export type { PendingResponse } from './fetch/fetch-request.ts'
export type { FetchHandler, FetchHandlerOptions }

/**
 * Serves a router wherever a `Request` is answered with a `Response`: Next.js route handlers, Hono, and their like.
 * Uploads are held in memory. Throws if the router cannot be served.
 */
export function createFetchHandler<TRouter extends AnyTRPCRouter, TRequest extends Request = Request>(
  options: FetchHandlerOptions<TRouter, TRequest>,
): FetchHandler<TRequest> {
  return createWebHandler(options)
}
