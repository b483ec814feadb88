import type { ContactObject, LicenseObject, OpenAPIObject, SecuritySchemeObject } from 'openapi3-ts/oas31'
import type { z } from 'zod'
import { JSON_TYPE } from '../bodies/content-type.ts'
import type { RouteMeta } from '../meta.ts'
import { Components } from '../openapi/components.ts'
import { getDeclaredHeaders, indexByName } from '../openapi/declared-headers.ts'
import { normalizeJson } from '../openapi/json-schema.ts'
import { toDocumentedRoute, toSecurityRequirements, type Operation } from '../openapi/operation.ts'
import { buildInputParameters } from '../openapi/parameters.ts'
import { buildPaths } from '../openapi/paths.ts'
import { buildRequestBody } from '../openapi/request-body.ts'
import { buildRouteSchemas } from '../openapi/route-schemas.ts'
import { collectRoutes } from '../routes/collect-routes.ts'
import type { Route } from '../routes/route.ts'
import { buildErrorResponses } from './error-responses.ts'
import type { OpenApiRouter } from './types.ts'
import { convertPaths, createConversionOptions } from './zod-openapi.ts'

export type OpenApiContactObject = ContactObject
export type OpenApiLicenseObject = LicenseObject

export interface GenerateOpenApiDocumentOptions<TMeta = Record<string, unknown>> {
  title: string
  description?: string
  version: string
  contact?: OpenApiContactObject
  license?: OpenApiLicenseObject
  openApiVersion?: `3.${0 | 1}.${number}`
  baseUrl: string
  docsUrl?: string
  tags?: string[]
  /** A bearer scheme named `Authorization` by default. */
  securitySchemes?: Record<string, SecuritySchemeObject>
  /** Extra operations, which may use zod schemas. */
  paths?: object
  /** `false` leaves a route out of the document. */
  filter?: (route: { metadata: { openapi: RouteMeta } & TMeta }) => boolean
  /** Extra named schemas. */
  defs?: Record<string, z.ZodType>
}

function buildOperation(route: Route, components: Components, securitySchemes: object): Operation {
  const { meta } = route
  const schemas = buildRouteSchemas(route, components)
  const parameters = [...buildInputParameters(schemas), ...getDeclaredHeaders(schemas, 'input')]
  const status = meta.successStatus ?? 200
  const schema = route.responseKind === 'nothing' ? {} : schemas.output
  return {
    operationId: meta.operationId ?? route.name.replaceAll('.', '-'),
    summary: meta.summary,
    description: meta.description,
    tags: meta.tags,
    deprecated: meta.deprecated || undefined,
    security: meta.protect === false ? undefined : toSecurityRequirements(securitySchemes),
    parameters: parameters.length > 0 ? parameters : undefined,
    requestBody: buildRequestBody(schemas, route.takesFiles ? undefined : [JSON_TYPE]),
    responses: {
      [status]: {
        description: meta.successDescription ?? 'Successful response',
        headers: meta.responseHeaders && indexByName(getDeclaredHeaders(schemas, 'output')),
        content: status === 204 ? undefined : { [JSON_TYPE]: { schema } },
      },
      ...buildErrorResponses(route, components),
    },
  }
}

/** Generates the document for the compat handlers: it has their error body and none of the newer features. */
export function generateOpenApiDocument<TMeta = Record<string, unknown>>(
  router: OpenApiRouter,
  options: GenerateOpenApiDocumentOptions<TMeta>,
): OpenAPIObject {
  const { title, description, version, contact, license, filter, docsUrl, openApiVersion = '3.1.0' } = options
  const { securitySchemes = { Authorization: { type: 'http', scheme: 'bearer' } } } = options
  const routes = collectRoutes(router).filter(
    (route) =>
      filter?.({ metadata: toDocumentedRoute(route).meta as { openapi: RouteMeta } & TMeta }) ?? true,
  )

  const components = new Components(createConversionOptions(openApiVersion))
  for (const [name, schema] of Object.entries(options.defs ?? {})) components.include(name, schema)
  const { linked: paths, schemas } = components.link(
    buildPaths(
      routes,
      (route) => buildOperation(route, components, securitySchemes),
      convertPaths(options.paths, components) as object | undefined,
    ),
  )

  return normalizeJson({
    openapi: openApiVersion,
    info: { title, description, version, contact, license },
    servers: [{ url: options.baseUrl }],
    tags: options.tags?.map((name) => ({ name })),
    externalDocs: docsUrl ? { url: docsUrl } : undefined,
    paths,
    components: { schemas, securitySchemes },
  }) as OpenAPIObject
}
