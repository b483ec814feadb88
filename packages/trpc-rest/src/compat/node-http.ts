import type { IncomingMessage, ServerResponse } from 'node:http'
import type { NodeHTTPHandlerOptions, NodeHTTPResponse } from '@trpc/server/adapters/node-http'
import { NodeRequest } from '../node/node-request.ts'
import { nodePlatform } from '../node/platform.ts'
import { createCompatCore } from './core.ts'
import type { NodeHTTPRequest, OpenApiRouter } from './types.ts'

export type CreateOpenApiNodeHttpHandlerOptions<
  TRouter extends OpenApiRouter,
  TRequest extends NodeHTTPRequest,
  TResponse extends NodeHTTPResponse,
> = Pick<
  NodeHTTPHandlerOptions<TRouter, TRequest, TResponse>,
  'router' | 'createContext' | 'responseMeta' | 'onError' | 'maxBodySize'
>

export type OpenApiNextFunction = () => void

export function createOpenApiNodeHttpHandler<
  TRouter extends OpenApiRouter,
  TRequest extends NodeHTTPRequest,
  TResponse extends NodeHTTPResponse,
>(
  options: CreateOpenApiNodeHttpHandlerOptions<TRouter, TRequest, TResponse>,
): (req: TRequest, res: TResponse, next?: OpenApiNextFunction) => Promise<void> {
  const { router, maxBodySize } = options
  const serve = createCompatCore({ router, maxBodySize }, nodePlatform)
  return async (req, res, next) => {
    await serve({
      callbacks: options,
      contextArgs: { req, res },
      host: (createContext) =>
        new NodeRequest({ basePath: '/', createContext }, req, res as unknown as ServerResponse, next),
    })
  }
}

export type CreateOpenApiHttpHandlerOptions<TRouter extends OpenApiRouter> =
  CreateOpenApiNodeHttpHandlerOptions<TRouter, IncomingMessage, ServerResponse>

export function createOpenApiHttpHandler<TRouter extends OpenApiRouter>(
  options: CreateOpenApiHttpHandlerOptions<TRouter>,
): (req: IncomingMessage, res: ServerResponse) => Promise<void> {
  const handle = createOpenApiNodeHttpHandler(options)
  return (req, res) => handle(req, res)
}
