import type { SecurityRequirementObject } from 'openapi3-ts/oas31'
import type { Route } from '../routes/route.ts'
import type { Components } from './components.ts'
import { getDeclaredHeaders, indexByName } from './declared-headers.ts'
import { buildErrorResponses } from './error-responses.ts'
import { listFeatureParameters } from './feature-parameters.ts'
import type { JsonSchema } from './json-schema.ts'
import type { DocumentedRoute, OpenApiOptions } from './options.ts'
import { buildInputParameters, type Parameter } from './parameters.ts'
import { buildRequestBody, type RequestBody } from './request-body.ts'
import { getCommonHeaders } from './response-headers.ts'
import { listRouteErrors } from './route-errors.ts'
import { getRouteFeatures } from './route-features.ts'
import { buildRouteSchemas } from './route-schemas.ts'
import { buildSuccessResponses, type Response } from './success-responses.ts'

export interface Operation {
  operationId: string
  summary?: string
  description?: string
  tags?: string[]
  deprecated?: boolean
  security?: SecurityRequirementObject[]
  parameters?: Parameter[]
  requestBody?: RequestBody
  responses: Record<number, Response>
}

export function toDocumentedRoute({ method, path, name, type, procedureMeta, meta }: Route): DocumentedRoute {
  return { method, path, procedure: name, type, meta: { ...procedureMeta, openapi: meta } }
}

export function toSecurityRequirements(schemes: object = {}): SecurityRequirementObject[] {
  return Object.keys(schemes).map((name) => ({ [name]: [] }))
}

function buildDescription({ meta: { description, movedFrom = [] } }: Route): string | undefined {
  const moves = movedFrom.map((path) => `The former path \`${path}\` redirects here.`)
  return [description, ...moves].filter(Boolean).join('\n\n') || undefined
}

/** Header names are case-insensitive. The first description of a parameter wins. */
function dedupeParameters(parameters: Parameter[]): Parameter[] {
  const keys = parameters.map(
    (parameter) =>
      `${parameter.in} ${parameter.in === 'header' ? parameter.name.toLowerCase() : parameter.name}`,
  )
  return parameters.filter((_, index) => keys.indexOf(keys[index] ?? '') === index)
}

export function buildOperation(
  route: Route,
  options: OpenApiOptions,
  components: Components,
  problem: JsonSchema,
): Operation {
  const { meta } = route
  const documentedRoute = toDocumentedRoute(route)
  const schemas = buildRouteSchemas(route, components)
  const features = getRouteFeatures(route, options)
  const headers = options.headers?.(documentedRoute)
  const commonHeaders = getCommonHeaders(features, options)
  const isDeprecated = features.lifecycles.some(
    ({ deprecatedAt, sunsetAt, retired }) => deprecatedAt ?? sunsetAt ?? retired,
  )

  return {
    operationId: meta.operationId ?? route.name,
    summary: meta.summary,
    description: buildDescription(route),
    tags: meta.tags,
    deprecated: meta.deprecated || isDeprecated || undefined,
    security: features.isProtected
      ? (options.security?.(documentedRoute) ?? toSecurityRequirements(options.securitySchemes))
      : [],
    parameters: dedupeParameters([
      ...buildInputParameters(schemas),
      ...getDeclaredHeaders(schemas, 'input', headers?.request),
      ...listFeatureParameters(route, features, options),
    ]),
    requestBody: buildRequestBody(schemas),
    responses: {
      ...buildSuccessResponses(schemas, features, options, {
        ...commonHeaders,
        ...indexByName(getDeclaredHeaders(schemas, 'output', headers?.response)),
      }),
      ...buildErrorResponses(
        listRouteErrors(route, features, options, options.errors?.(documentedRoute)),
        problem,
        commonHeaders,
      ),
    },
  }
}
