import type { IncomingMessage, ServerResponse } from 'node:http'
import type { AnyTRPCRouter } from '@trpc/server'
import { createCore } from '../core/core.ts'
import type { HandlerOptions } from '../options.ts'
import type { CompatOptions } from '../request/compat-options.ts'
import type { AnyRestOptions } from '../request/settings.ts'
import { normalizePath } from '../routes/path-template.ts'
import { NodeRequest, type NodeHostOptions } from './node-request.ts'
import { nodePlatform } from './platform.ts'
import { waitForBatch } from './request-batching.ts'

export type NodeHandlerOptions<
  TRouter extends AnyTRPCRouter,
  TRequest extends IncomingMessage = IncomingMessage,
  TResponse extends ServerResponse = ServerResponse,
> = HandlerOptions<TRouter, TRequest, TResponse>

/** `next` gets the requests outside `basePath` or, when there is none, those that match no route. */
export type NodeHandler<TRequest = IncomingMessage, TResponse = ServerResponse> = (
  req: TRequest,
  res: TResponse,
  next?: () => void,
) => Promise<void>

export function createNodeHandler<
  TRouter extends AnyTRPCRouter,
  TRequest extends IncomingMessage,
  TResponse extends ServerResponse,
>(
  options: NodeHandlerOptions<TRouter, TRequest, TResponse>,
  compat?: CompatOptions,
): NodeHandler<TRequest, TResponse> {
  const core = createCore(options as AnyRestOptions, nodePlatform, compat)
  const hostOptions = {
    basePath: normalizePath(options.basePath ?? ''),
    createContext: options.createContext,
  } as NodeHostOptions
  return (req, res, next) => {
    const host = new NodeRequest(hostOptions, req, res, next)
    return waitForBatch(req)?.then(() => core(host)) ?? core(host)
  }
}
