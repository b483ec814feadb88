import type { FetchHandlerOptions } from '@trpc/server/adapters/fetch'
import { FetchRequest } from '../fetch/fetch-request.ts'
import { webPlatform } from '../fetch/platform.ts'
import { createCompatCore } from './core.ts'
import type { OpenApiRouter } from './types.ts'

export type CreateOpenApiFetchHandlerOptions<TRouter extends OpenApiRouter> = Omit<
  FetchHandlerOptions<TRouter>,
  'batching'
> & {
  req: Request
  endpoint: `/${string}`
  maxBodySize?: number
}

type Core = ReturnType<typeof createCompatCore>

/** Options are passed with every request, so cores are cached to avoid rebuilding the routes. */
const cores = new WeakMap<OpenApiRouter, Map<string, Core>>()

function getOrCreateCore(router: OpenApiRouter, basePath: string, maxBodySize: number | undefined): Core {
  const cache = cores.get(router) ?? new Map<string, Core>()
  const key = `${basePath} ${maxBodySize}`
  const core = cache.get(key) ?? createCompatCore({ router, basePath, maxBodySize }, webPlatform)
  cores.set(router, cache.set(key, core))
  return core
}

export async function createOpenApiFetchHandler<TRouter extends OpenApiRouter>(
  options: CreateOpenApiFetchHandlerOptions<TRouter>,
): Promise<Response> {
  const { router, req, endpoint, maxBodySize } = options
  const resHeaders = new Headers()
  const res = {
    setHeader(name: string, value: string | string[]): void {
      resHeaders.delete(name)
      for (const line of [value].flat()) resHeaders.append(name, line)
    },
  }

  const serve = getOrCreateCore(router, endpoint, maxBodySize)
  const host = await serve({
    callbacks: options,
    contextArgs: { req, res, resHeaders },
    host: (createContext) => new FetchRequest(req, createContext),
  })

  // Always set, because this host has no next handler.
  const response = host.response as Response
  for (const [name, value] of resHeaders) {
    if (name === 'set-cookie' || name === 'vary' || !response.headers.has(name))
      response.headers.append(name, value)
  }
  return response
}
