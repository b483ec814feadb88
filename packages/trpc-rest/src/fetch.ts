import type { AnyTRPCRouter } from '@trpc/server'
import { createWebHandler, type FetchHandler, type FetchHandlerOptions } from './fetch/handler.ts'

export type { PendingResponse } from './fetch/fetch-request.ts'
export type { FetchHandler, FetchHandlerOptions }

/**
 * Creates a `Request` to `Response` handler for Next.js route handlers, Hono and similar hosts. Uploads are held in
 * memory. Throws if the router cannot be served.
 */
export function createFetchHandler<TRouter extends AnyTRPCRouter, TRequest extends Request = Request>(
  options: FetchHandlerOptions<TRouter, TRequest>,
): FetchHandler<TRequest> {
  return createWebHandler(options)
}
