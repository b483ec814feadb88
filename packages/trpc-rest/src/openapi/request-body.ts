import { FORM_TYPE, JSON_TYPE, MULTIPART_TYPE } from '../bodies/content-type.ts'
import type { Route } from '../routes/route.ts'
import { isRecord } from '../shapes/records.ts'
import { composeExample } from './examples.ts'
import { omitFields, omitKeys } from './input-shape.ts'
import { BINARY, combineSchemas, listAlternatives, type JsonSchema } from './json-schema.ts'
import type { RouteSchemas } from './route-schemas.ts'

export interface MediaType {
  schema?: JsonSchema
  example?: unknown
  examples?: Record<string, { summary?: string; value: unknown }>
  encoding?: Record<string, object>
}

export interface RequestBody {
  description?: string
  required: boolean
  content: Record<string, MediaType>
}

/** Every route accepts forms, but listing them everywhere would clutter the document. */
function getDefaultContentTypes({ method, takesFiles }: Route): string[] {
  if (takesFiles) return [MULTIPART_TYPE]
  return method === 'PATCH' ? [JSON_TYPE, 'application/merge-patch+json'] : [JSON_TYPE]
}

/** The media types that a `z.file().mime()` allows. */
export function getFileMediaTypes(schema: JsonSchema, { resolve }: RouteSchemas): string[] {
  return listAlternatives(schema, resolve)
    .flatMap((choice) => [choice, ...(choice.anyOf ?? [])])
    .flatMap(({ contentMediaType }) => (typeof contentMediaType === 'string' ? contentMediaType : []))
}

/** The input without its path parameters. A named schema keeps its name if nothing has to be removed. */
function buildBodySchema({ route, input, variants, resolve }: RouteSchemas): JsonSchema {
  const { pathParameters, ifMatchField } = route
  const needsIfMatch = variants.some(({ required }) => required?.some((name) => name === ifMatchField))
  const isUnchanged = pathParameters.length === 0 && !needsIfMatch && !resolve(input).allOf
  if (isUnchanged || variants.length === 0)
    return route.inputShape.allows('formData') ? { type: 'object' } : input
  const body = combineSchemas(
    'anyOf',
    variants.map((variant) => {
      const required = variant.required?.filter((name) => name !== ifMatchField)
      return omitFields({ ...variant, required }, pathParameters)
    }),
  )
  return { ...body, description: body.description ?? resolve(input).description }
}

/** Nested values in a form are written as `filter[min]=3`, as in a query. */
function buildFormEncoding({ route, fields }: RouteSchemas): MediaType['encoding'] {
  const nested = fields.filter(({ name }) => route.inputShape.getField(name)?.unwrapArrays().allows('object'))
  if (nested.length === 0) return undefined
  return Object.fromEntries(nested.map(({ name }) => [name, { style: 'deepObject', explode: true }]))
}

function buildRawBody(schemas: RouteSchemas, name: string): RequestBody {
  const field = schemas.fields.find((candidate) => candidate.name === name)
  const file = field?.schema ?? BINARY
  const fileTypes = getFileMediaTypes(file, schemas)
  const types = schemas.route.meta.contentTypes ?? [
    ...(fileTypes.length > 0 ? fileTypes : ['application/octet-stream']),
    MULTIPART_TYPE,
  ]
  const variant = {
    type: 'object',
    properties: { [name]: file },
    required: field?.required ? [name] : undefined,
  }
  return {
    description: schemas.resolve(file).description,
    required: field?.required ?? false,
    content: Object.fromEntries(
      types.map((type) => [type, { schema: type === MULTIPART_TYPE ? variant : BINARY }]),
    ),
  }
}

export function buildRequestBody(
  schemas: RouteSchemas,
  types = getDefaultContentTypes(schemas.route),
): RequestBody | undefined {
  const { route, variants, fields, resolve } = schemas
  const { inputShape, pathParameters, meta } = route
  if (meta.rawBody !== undefined) return buildRawBody(schemas, meta.rawBody)
  if (route.otherFields !== 'body' || inputShape.variants.length === 0) return undefined
  const allInPath = fields.every(({ name }) => pathParameters.includes(name))
  if (variants.length > 0 && allInPath && !inputShape.isOpen()) return undefined

  const schema = buildBodySchema(schemas)
  const routeExample = schemas.example.input
  const example = isRecord(routeExample)
    ? omitKeys(routeExample, pathParameters)
    : (routeExample ?? composeExample(schema, resolve))
  const isOutsideBody = (name: string): boolean =>
    pathParameters.includes(name) || name === route.ifMatchField
  return {
    required: !inputShape.optional && !variants.some(({ required = [] }) => required.every(isOutsideBody)),
    content: Object.fromEntries(
      (meta.contentTypes ?? types).map((type): [string, MediaType] => [
        type,
        {
          schema,
          example: type === MULTIPART_TYPE ? undefined : example,
          encoding: type === FORM_TYPE || type === MULTIPART_TYPE ? buildFormEncoding(schemas) : undefined,
        },
      ]),
    ),
  }
}
