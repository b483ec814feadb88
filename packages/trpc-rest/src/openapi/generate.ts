import type { AnyTRPCRouter } from '@trpc/server'
import type { OpenAPIObject, TagObject } from 'openapi3-ts/oas31'
import type { InferRouterMeta } from '../internals/trpc.ts'
import { collectRoutes } from '../routes/collect-routes.ts'
import type { Route } from '../routes/route.ts'
import { Components } from './components.ts'
import { createDocumentedIndexRoute } from './index-route.ts'
import { collectRefs, normalizeJson } from './json-schema.ts'
import { buildOperation, toDocumentedRoute, type Operation } from './operation.ts'
import type { OpenApiOptions } from './options.ts'
import { buildPaths } from './paths.ts'
import { PROBLEM_SCHEMA } from './problem-schema.ts'
import { RESPONSE_HEADERS, toHeaderRef } from './response-headers.ts'

/** The OpenAPI 3.1 document of a router, as plain JSON. Throws if the router cannot be served. */
export function generateOpenApi<TRouter extends AnyTRPCRouter>(
  router: TRouter,
  userOptions: OpenApiOptions<InferRouterMeta<TRouter>>,
): OpenAPIObject {
  const options: OpenApiOptions = {
    ...userOptions,
    apiVersion: userOptions.apiVersion ?? userOptions.versions?.default,
  }
  const { title, version, description, termsOfService, contact, license, securitySchemes } = options
  const url = buildServerUrl(options)
  const routes = selectRoutes(router, options)
  const index = options.index && !routes.some(isIndex) ? createDocumentedIndexRoute(url) : undefined

  const components = new Components()
  for (const [name, schema] of Object.entries(options.schemas ?? {})) components.include(name, schema)
  const problem = options.problem
    ? components.name('Problem', options.problem)
    : components.define('ProblemDetails', 'output', PROBLEM_SCHEMA)
  // The index is a built-in route, so the application's hooks do not apply to it.
  const withoutHooks = { ...options, errors: undefined, headers: undefined }
  const describe = (route: Route): Operation =>
    buildOperation(route, route === index ? withoutHooks : options, components, problem)

  const { linked: paths, schemas } = components.link(
    buildPaths(index ? [index, ...routes] : routes, describe, options.paths),
  )
  const refs = new Set(collectRefs(paths))
  const headers = Object.entries(RESPONSE_HEADERS).filter(([name]) => refs.has(toHeaderRef(name)))

  return normalizeJson({
    openapi: '3.1.0',
    info: { title, version, description, termsOfService, contact, license },
    externalDocs: options.externalDocs,
    servers: [{ url }],
    tags: collectTags(routes, options),
    paths,
    components: { schemas, headers: Object.fromEntries(headers), securitySchemes },
  }) as OpenAPIObject
}

function isIndex({ method, path }: Route): boolean {
  return method === 'GET' && path === '/'
}

function selectRoutes(router: AnyTRPCRouter, options: OpenApiOptions): Route[] {
  const { versions, apiVersion } = options
  if (versions && !Object.hasOwn(versions.list, apiVersion ?? '')) {
    throw new Error(`The version ${apiVersion} is not in versions.list.`)
  }
  return collectRoutes(router)
    .filter(({ meta }) => apiVersion === undefined || (meta.versions?.includes(apiVersion) ?? true))
    .filter((route) => options.filter?.(toDocumentedRoute(route)) ?? true)
}

function buildServerUrl({ baseUrl, versions, apiVersion }: OpenApiOptions): string {
  return baseUrl.replace(/\/+$/, '') + (versions?.path ? `/${apiVersion}` : '') || '/'
}

function collectTags(routes: Route[], { tags = [] }: OpenApiOptions): TagObject[] | undefined {
  const used = new Set(routes.flatMap(({ meta }) => meta.tags ?? []))
  const undeclared = [...used].filter((name) => !tags.some((tag) => tag.name === name))
  const all = [...tags, ...undeclared.map((name) => ({ name }))]
  return all.length > 0 ? all : undefined
}
