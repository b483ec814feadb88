// Compiled against trpc-to-openapi by the package's own type check, and against this package by types.test.ts.
import { initTRPC } from '@trpc/server'
import type { CreateExpressContextOptions } from '@trpc/server/adapters/express'
import type { FetchCreateContextFnOptions } from '@trpc/server/adapters/fetch'
import {
  createOpenApiExpressMiddleware,
  createOpenApiFetchHandler,
  createOpenApiNextHandler,
  generateOpenApiDocument,
  OpenApiBuilder,
} from 'trpc-to-openapi'
import type * as Library from 'trpc-to-openapi'
import { z } from 'zod'

type Meta = { audience?: 'public' | 'staff' }

const t = initTRPC.meta<Library.OpenApiMeta<Meta>>().context<{ token: string | undefined }>().create()

const router = t.router({
  hello: t.procedure
    .meta({ audience: 'public', openapi: { method: 'GET', path: '/hello' } })
    .output(z.string())
    .query(() => 'Hello'),
})
type Router = typeof router

export const handlers = [
  createOpenApiExpressMiddleware({
    router,
    createContext: ({ req }) => ({ token: req.get('authorization') }),
    responseMeta: ({ ctx, errors }) => ({ status: errors[0] ? 500 : 200, headers: { etag: ctx?.token } }),
    onError: ({ error, req }) => console.error(error.code, req.originalUrl),
    maxBodySize: 1000,
  }),
  createOpenApiExpressMiddleware({
    router,
    createContext: ({ req }: CreateExpressContextOptions) => ({ token: req.ip }),
  }),
  createOpenApiNextHandler({ router, createContext: ({ req }) => ({ token: req.cookies.token }) }),
  (req: Request) =>
    createOpenApiFetchHandler({
      router,
      req,
      endpoint: '/api',
      createContext: ({ req }: FetchCreateContextFnOptions) => ({ token: req.url }),
    }),
  // @ts-expect-error The context must be the router's.
  createOpenApiNextHandler({ router, createContext: () => ({ token: 1 }) }),
]

export const yaml: string = new OpenApiBuilder(
  generateOpenApiDocument<Meta>(router, {
    title: 'Hello',
    version: '1',
    baseUrl: '/',
    filter: ({ metadata }) => metadata.audience === 'public' && metadata.openapi.method === 'GET',
  }),
).getSpecAsYaml()

export type EveryType = [
  Library.CreateOpenApiExpressMiddlewareOptions<Router>,
  Library.CreateOpenApiFastifyPluginOptions<Router>,
  Library.CreateOpenApiFetchHandlerOptions<Router>,
  Library.CreateOpenApiHttpHandlerOptions<Router>,
  Library.CreateOpenApiKoaMiddlewareOptions<Router>,
  Library.CreateOpenApiNextHandlerOptions<Router>,
  Library.CreateOpenApiNodeHttpHandlerOptions<Router, Library.NodeHTTPRequest, never>,
  Library.CreateOpenApiNuxtHandlerOptions<Router>,
  Library.GenerateOpenApiDocumentOptions<Meta>,
  Library.OpenAPIObject,
  Library.OpenApiContactObject,
  Library.OpenApiContentType,
  Library.OpenApiErrorResponse,
  Library.OpenApiLicenseObject,
  Library.OpenApiMethod,
  Library.OpenApiNextFunction,
  Library.OpenApiProcedure,
  Library.OpenApiProcedureRecord,
  Library.OpenApiResponse,
  Library.OpenApiRouter,
  Library.OpenApiSuccessResponse<string>,
  Library.SecuritySchemeObject,
  Library.ZodTypeCoercible,
  Library.ZodTypeLikeVoid,
]
