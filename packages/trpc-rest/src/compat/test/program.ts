// A program for trpc-to-openapi, typed by that package. The tests give it either package to run on.
import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { initTRPC, TRPCError } from '@trpc/server'
import express from 'express'
import Fastify from 'fastify'
import { createApp, createRouter as createH3Router, toNodeListener } from 'h3'
import Koa from 'koa'
import { apiResolver } from 'next/dist/server/api-utils/node/api-resolver.js'
import type * as TrpcToOpenApi from 'trpc-to-openapi'
import { z } from 'zod'

export type Library = typeof TrpcToOpenApi

const t = initTRPC
  .meta<TrpcToOpenApi.OpenApiMeta>()
  .context<{ user: string | undefined; type: string }>()
  .create({ isDev: false, errorFormatter: ({ shape, path }) => ({ ...shape, where: path }) })

/** A new router each time, because trpc-to-openapi changes the schemas that it serves. */
export function createRouter() {
  const user = z.object({ id: z.string(), name: z.string().describe('In full.') }).meta({ id: 'User' })
  return t.router({
    users: {
      list: t.procedure
        .meta({
          openapi: { method: 'GET', path: '/users', tags: ['users'], summary: 'List', protect: false },
        })
        .input(z.object({ limit: z.number().max(9).optional(), role: z.array(z.string()).optional() }))
        .output(z.object({ limit: z.number().optional(), role: z.array(z.string()).optional() }))
        .query(({ input }) => input),
      get: t.procedure
        .meta({
          openapi: {
            method: 'GET',
            path: '/users/{id}',
            requestHeaders: z.object({ 'x-user': z.string() }),
            responseHeaders: z.object({ 'x-paths': z.string() }),
            successDescription: 'The user',
          },
        })
        .input(z.object({ id: z.string() }))
        .output(user)
        .query(({ input, ctx }) => {
          if (input.id === 'ghost') throw new TRPCError({ code: 'NOT_FOUND', message: 'No such user' })
          return { id: input.id, name: `${ctx.user} by ${ctx.type}` }
        }),
      create: t.procedure
        .meta({
          openapi: { method: 'POST', path: '/users', operationId: 'signUp', errorResponses: [400, 409] },
        })
        .input(z.object({ name: z.string().min(2) }))
        .output(user)
        .mutation(({ input }) => ({ id: 'u1', ...input })),
      rename: t.procedure
        .meta({ openapi: { method: 'PATCH', path: '/users/{id}/', errorResponses: { 409: 'Taken' } } })
        .input(z.object({ id: z.string() }))
        .input(z.object({ name: z.string() }))
        .output(user)
        .mutation(({ input }) => input),
      remove: t.procedure
        .meta({ openapi: { method: 'DELETE', path: '/users/{id}', deprecated: true } })
        .input(z.object({ id: z.string() }))
        .output(z.void())
        .mutation(() => undefined),
    },
    flag: t.procedure
      .meta({ internal: true, openapi: { method: 'GET', path: '/flag' } })
      .input(z.object({ on: z.boolean() }))
      .output(z.boolean())
      .query(({ input }) => input.on),
    broken: t.procedure
      .meta({ openapi: { method: 'GET', path: '/broken' } })
      .input(z.void())
      .output(z.string().min(9))
      .query(() => 'short'),
    crash: t.procedure
      .meta({ openapi: { method: 'GET', path: '/crash' } })
      .output(z.void())
      .query(() => {
        throw new Error('password is x')
      }),
    hidden: t.procedure.meta({ openapi: { method: 'GET', path: '/hidden', enabled: false } }).query(() => 1),
  })
}

function buildOptions(router: ReturnType<typeof createRouter>, failures: object[]) {
  return {
    router,
    createContext({ req, res, info }: { req: { headers: object }; res?: object; info: { type: string } }) {
      ;(res as { setHeader(name: string, value: string): void }).setHeader('x-context', 'made')
      const headers = req.headers instanceof Headers ? Object.fromEntries(req.headers) : req.headers
      const user = (headers as Record<string, string | undefined>)['x-user']
      if (user === 'banned') throw new TRPCError({ code: 'UNAUTHORIZED', message: 'Go away' })
      return { user, type: info.type }
    },
    responseMeta: ({ paths, errors }: { paths?: readonly string[]; errors: unknown[] }) => ({
      status: paths?.[0] === 'users.create' && errors.length === 0 ? 201 : undefined,
      headers: { 'x-paths': String(paths) },
    }),
    onError: ({ error, type, path }: { error: TRPCError; type: string; path: string | undefined }) =>
      void failures.push({ code: error.code, type, path }),
  }
}

export interface TestServer {
  send(path: string, init?: RequestInit): Promise<Response>
  /** The errors passed to `onError`. */
  failures: object[]
  close(): void
}

type Options = ReturnType<typeof buildOptions>

async function listen(server: Server, prefix: string): Promise<Omit<TestServer, 'failures'>> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  return {
    send: (path, init) => fetch(`http://127.0.0.1:${port}${prefix}${path}`, init),
    close: () => server.close().closeAllConnections(),
  }
}

function serve(listener: (...args: Parameters<RequestListener>) => unknown, prefix = '') {
  return listen(createServer(listener), prefix)
}

const HOSTS = {
  'node:http': (library: Library, options: Options) => serve(library.createOpenApiHttpHandler(options)),

  Express: (library: Library, options: Options) =>
    serve(express().use('/api', library.createOpenApiExpressMiddleware(options)), '/api'),

  'Express after its JSON parser': (library: Library, options: Options) =>
    serve(express().use(express.json()).use(library.createOpenApiExpressMiddleware(options))),

  async Fastify(library: Library, options: Options) {
    const app = Fastify()
    app.addHook('onSend', async (_, reply) => void reply.header('x-hook', 'ran'))
    await app.register(library.fastifyTRPCOpenApiPlugin, { ...options, prefix: '/v1', basePath: '/api/' })
    await app.ready()
    return listen(app.server, '/v1/api')
  },

  Koa(library: Library, options: Options) {
    const app = new Koa().use(library.createOpenApiKoaMiddleware(options))
    return serve(app.use((ctx) => void (ctx.body = { from: 'Koa' })).callback())
  },

  // Next's own resolver of API routes, given the parameter that its router would find.
  'Next.js'(library: Library, options: Options) {
    const page = { default: library.createOpenApiNextHandler(options) }
    const context = { previewModeId: '', previewModeEncryptionKey: '', previewModeSigningKey: '', dev: false }
    return serve((req, res) => {
      const { pathname, searchParams } = new URL(req.url ?? '', 'http://localhost')
      const query = Object.fromEntries([...searchParams.keys()].map((key) => [key, searchParams.getAll(key)]))
      const trpc = pathname.split('/').slice(2).map(decodeURIComponent)
      return apiResolver(req, res, { ...query, trpc }, page, context, false)
    }, '/api')
  },

  Nuxt(library: Library, options: Options) {
    const routes = createH3Router().use('/api/**:trpc', library.createOpenApiNuxtHandler(options))
    return serve(toNodeListener(createApp().use(routes)), '/api')
  },

  fetch: async (library: Library, options: Options) => ({
    send: (path: string, init?: RequestInit) =>
      library.createOpenApiFetchHandler({
        ...options,
        endpoint: '/api',
        req: new Request(`http://localhost/api${path}`, init),
      }),
    close: () => undefined,
  }),
}

export const HOST_NAMES = Object.keys(HOSTS) as (keyof typeof HOSTS)[]

export async function start(
  library: Library,
  host: keyof typeof HOSTS,
  router = createRouter(),
): Promise<TestServer> {
  const failures: object[] = []
  return { ...(await HOSTS[host](library, buildOptions(router, failures))), failures }
}
