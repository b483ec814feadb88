import type { IncomingMessage, ServerResponse } from 'node:http'
import type { AnyTRPCRouter } from '@trpc/server'
import { createNodeHandler, type NodeHandler, type NodeHandlerOptions } from './node/handler.ts'

export { readBodyBytes, readJsonBody } from './node/read-json-body.ts'
export type { NodeHandler, NodeHandlerOptions }

/**
 * Serves a router on `node:http`. The handler is also Express middleware, and in Fastify it is called from an
 * `onRequest` hook with `(request.raw, reply.raw, done)`. Throws if the router cannot be served.
 */
export function createRestHandler<
  TRouter extends AnyTRPCRouter,
  TRequest extends IncomingMessage = IncomingMessage,
  TResponse extends ServerResponse = ServerResponse,
>(options: NodeHandlerOptions<TRouter, TRequest, TResponse>): NodeHandler<TRequest, TResponse> {
  return createNodeHandler(options)
}
