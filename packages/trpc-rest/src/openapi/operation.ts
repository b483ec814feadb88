import type { SecurityRequirementObject } from 'openapi3-ts/oas31'
import type { Route } from '../routes/route.ts'
import type { Components } from './components.ts'
import { byName, declaredHeaders } from './declared-headers.ts'
import { failureResponses } from './failure-responses.ts'
import { featureParameters } from './feature-parameters.ts'
import type { JsonSchema } from './json-schema.ts'
import type { DocumentedRoute, OpenApiOptions } from './options.ts'
import { inputParameters, type Parameter } from './parameters.ts'
import { requestBodyOf, type RequestBody } from './request-body.ts'
import { standingHeaders } from './response-headers.ts'
import { errorsOf } from './route-errors.ts'
import { schemasOf } from './route-schemas.ts'
import { successResponses, type Response } from './success-responses.ts'
import { traitsOf } from './traits.ts'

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

export function documented({ method, path, name, type, procedureMeta, meta }: Route): DocumentedRoute {
  return { method, path, procedure: name, type, meta: { ...procedureMeta, openapi: meta } }
}

export function anyOfSchemes(schemes: object = {}): SecurityRequirementObject[] {
  return Object.keys(schemes).map((name) => ({ [name]: [] }))
}

function descriptionOf({ meta: { description, movedFrom = [] } }: Route): string | undefined {
  const moves = movedFrom.map((path) => `The former path \`${path}\` redirects here.`)
  return [description, ...moves].filter(Boolean).join('\n\n') || undefined
}

/** Header names have no case, and the first to describe a parameter wins. */
function distinct(parameters: Parameter[]): Parameter[] {
  const keys = parameters.map((one) => `${one.in} ${one.in === 'header' ? one.name.toLowerCase() : one.name}`)
  return parameters.filter((_, index) => keys.indexOf(keys[index] ?? '') === index)
}

export function operationOf(
  route: Route,
  options: OpenApiOptions,
  components: Components,
  problem: JsonSchema,
): Operation {
  const { meta } = route
  const told = documented(route)
  const schemas = schemasOf(route, components)
  const traits = traitsOf(route, options)
  const headers = options.headers?.(told)
  const standing = standingHeaders(traits, options)
  const isDeprecated = traits.lifecycles.some(
    ({ deprecatedAt, sunsetAt, retired }) => deprecatedAt ?? sunsetAt ?? retired,
  )

  return {
    operationId: meta.operationId ?? route.name,
    summary: meta.summary,
    description: descriptionOf(route),
    tags: meta.tags,
    deprecated: meta.deprecated || isDeprecated || undefined,
    security: traits.isProtected ? (options.security?.(told) ?? anyOfSchemes(options.securitySchemes)) : [],
    parameters: distinct([
      ...inputParameters(schemas),
      ...declaredHeaders(schemas, 'input', headers?.request),
      ...featureParameters(route, traits, options),
    ]),
    requestBody: requestBodyOf(schemas),
    responses: {
      ...successResponses(schemas, traits, options, {
        ...standing,
        ...byName(declaredHeaders(schemas, 'output', headers?.response)),
      }),
      ...failureResponses(errorsOf(route, traits, options, options.errors?.(told)), problem, standing),
    },
  }
}
