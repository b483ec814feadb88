import { Readable } from 'node:stream'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { HostRequest } from '../http/host.ts'
import { getRequestBody } from '../node/body.ts'
import { nodePlatform } from '../node/platform.ts'
import { UploadStore } from '../node/upload-store.ts'
import type { RequestInfo } from '../request-info.ts'
import { createCompatCore } from './core.ts'
import type { CreateOpenApiNodeHttpHandlerOptions } from './node-http.ts'
import type { OpenApiRouter } from './types.ts'

export type CreateOpenApiFastifyPluginOptions<TRouter extends OpenApiRouter> =
  // The callbacks get Fastify's request and reply, which tRPC's Node types do not allow.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  CreateOpenApiNodeHttpHandlerOptions<TRouter, any, any> & { basePath?: `/${string}` }

/** Responds through `reply`, so that Fastify's hooks and plugins (cookies, CORS) still apply. */
function createFastifyRequest(
  request: FastifyRequest,
  reply: FastifyReply,
  mount: string,
  createContext: (request: { info: RequestInfo }) => unknown,
): HostRequest {
  const disconnect = new AbortController()
  const uploads = new UploadStore()
  reply.raw.once('close', () => {
    if (!reply.raw.writableFinished) disconnect.abort()
    uploads.remove().catch((cause: Error) => process.emitWarning(cause))
  })
  // Count segments instead of matching text, because a prefix may contain parameters.
  const segments = request.url.split('/')
  const depth = mount.split('/').length

  return {
    method: request.method,
    url: `/${segments.slice(depth).join('/')}`,
    mount: segments.slice(0, depth).join('/'),
    signal: disconnect.signal,
    header: (name) => request.headers[name]?.toString(),
    body: () => getRequestBody(Object.assign(request.raw, { body: request.body })),
    createContext: (info) => createContext({ info }),
    createFile: () => uploads.createFile(),
    passToNext: () => false,
    send({ status, headers, body }) {
      if (reply.sent) return
      const isStream = typeof body === 'object' && !(body instanceof Uint8Array)
      void reply
        .code(status)
        .headers(headers)
        .send(isStream ? Readable.from(body, { objectMode: false }) : body)
    },
  }
}

export function fastifyTRPCOpenApiPlugin<TRouter extends OpenApiRouter>(
  fastify: FastifyInstance,
  options: CreateOpenApiFastifyPluginOptions<TRouter>,
  done: (error?: Error) => void,
): void {
  const { router, maxBodySize } = options
  const serve = createCompatCore({ router, maxBodySize }, nodePlatform)
  const basePath = options.basePath?.replace(/\/$/, '') ?? ''
  const mount = fastify.prefix.replace(/\/$/, '') + basePath

  fastify.route({
    method: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
    url: `${basePath}/*`,
    async handler(req, reply) {
      // Programs written for trpc-to-openapi set headers on the reply as on Node's response.
      const res = Object.assign(reply, { setHeader: reply.header.bind(reply) })
      await serve({
        callbacks: options,
        contextArgs: { req, res },
        host: (createContext) => createFastifyRequest(req, reply, mount, createContext),
      })
      return reply
    },
  })
  done()
}
