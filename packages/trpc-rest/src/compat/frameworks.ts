// Frameworks that expose Node's own request and response. Only their types are imported.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { TRPCError } from '@trpc/server'
import type { Request, Response } from 'express'
import type { EventHandler, EventHandlerRequest, H3Event } from 'h3'
import type { Middleware } from 'koa'
import type { NextApiRequest, NextApiResponse } from 'next'
import { markAsEventHandler } from '../internals/h3.ts'
import type { Callbacks } from './core.ts'
import { createOpenApiNodeHttpHandler, type CreateOpenApiNodeHttpHandlerOptions } from './node-http.ts'
import type { NodeHTTPRequest, OpenApiRouter } from './types.ts'

export type CreateOpenApiExpressMiddlewareOptions<TRouter extends OpenApiRouter> =
  CreateOpenApiNodeHttpHandlerOptions<TRouter, Request, Response>

export function createOpenApiExpressMiddleware<TRouter extends OpenApiRouter>(
  options: CreateOpenApiExpressMiddlewareOptions<TRouter>,
): (req: Request, res: Response) => Promise<void> {
  const handle = createOpenApiNodeHttpHandler(options)
  return (req, res) => handle(req, res)
}

export type CreateOpenApiKoaMiddlewareOptions<TRouter extends OpenApiRouter> =
  CreateOpenApiNodeHttpHandlerOptions<TRouter, IncomingMessage, ServerResponse>

export function createOpenApiKoaMiddleware<TRouter extends OpenApiRouter>(
  options: CreateOpenApiKoaMiddlewareOptions<TRouter>,
): Middleware {
  const handle = createOpenApiNodeHttpHandler(options)
  return async (ctx, next) => {
    const req: NodeHTTPRequest = ctx.req
    // Koa's body parsers leave their result on Koa's request, not on Node's.
    req.body ??= (ctx.request as { body?: unknown }).body
    let passed = false
    await handle(req, ctx.res, () => (passed = true))
    if (passed) await next()
    else ctx.respond = false
  }
}

/** A route file with another name has no `trpc` parameter, so the path is unknown. */
function sendMisnamedFileError(callbacks: Callbacks, req: IncomingMessage, res: ServerResponse): void {
  const code = 'INTERNAL_SERVER_ERROR'
  const message = 'The route has no "trpc" parameter. Name its file `[...trpc].ts`.'
  const error = new TRPCError({ code, message })
  callbacks.onError?.({ error, type: 'unknown', path: undefined, input: undefined, ctx: undefined, req })
  res.writeHead(500, { 'content-type': 'application/json' }).end(JSON.stringify({ message, code }))
}

/** Splits the URL as Express does for a mounted handler, so that links keep the route file's folder. */
function mountAt(req: IncomingMessage, path: string, search: string): void {
  const [fullPath = ''] = (req.url ?? '').split('?')
  const baseUrl = fullPath.endsWith(path) ? fullPath.slice(0, -path.length) : ''
  Object.assign(req, { baseUrl, url: path + search })
}

export type CreateOpenApiNextHandlerOptions<TRouter extends OpenApiRouter> =
  CreateOpenApiNodeHttpHandlerOptions<TRouter, NextApiRequest, NextApiResponse>

/** For the Pages Router, in `pages/api/[...trpc].ts`. */
export function createOpenApiNextHandler<TRouter extends OpenApiRouter>(
  options: CreateOpenApiNextHandlerOptions<TRouter>,
): (req: NextApiRequest, res: NextApiResponse) => Promise<void> {
  const handle = createOpenApiNodeHttpHandler(options)
  return async (req, res) => {
    const { trpc, ...query } = req.query
    if (trpc === undefined) return sendMisnamedFileError(options, req, res)
    // Read `req.query` instead of the URL, to include parameters added by a rewrite.
    const pairs = Object.entries(query).flatMap(([name, values = []]) =>
      [values].flat().map((value): [string, string] => [name, value]),
    )
    const search = pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : ''
    mountAt(req, `/${[trpc].flat().map(encodeURIComponent).join('/')}`, search)
    await handle(req, res)
  }
}

export type CreateOpenApiNuxtHandlerOptions<TRouter extends OpenApiRouter> =
  CreateOpenApiNodeHttpHandlerOptions<TRouter, IncomingMessage, ServerResponse>

/** For `server/api/[...trpc].ts`. */
export function createOpenApiNuxtHandler<TRouter extends OpenApiRouter>(
  options: CreateOpenApiNuxtHandlerOptions<TRouter>,
): EventHandler<EventHandlerRequest, Promise<void>> {
  const handle = createOpenApiNodeHttpHandler(options)
  async function handler({ node: { req, res }, context }: H3Event): Promise<void> {
    const path = context.params?.trpc
    if (!path) return sendMisnamedFileError(options, req, res)
    // Newer releases of h3 decode the path, except for `%25` and `%2F`.
    const encoded = path.replace(/[^!-~]|[?#]/gu, encodeURIComponent)
    mountAt(req, `/${encoded}`, /\?.*/.exec(req.url ?? '')?.[0] ?? '')
    await handle(req, res)
    // h3 treats a response that has not ended as unhandled.
    if (!res.writableEnded && !res.closed) await new Promise((resolve) => res.once('close', resolve))
  }
  return markAsEventHandler(handler)
}
