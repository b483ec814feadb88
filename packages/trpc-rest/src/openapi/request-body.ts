import { FORM_TYPE, JSON_TYPE, MULTIPART_TYPE } from '../bodies/content-type.ts'
import { isRecord } from '../input/records.ts'
import type { Route } from '../routes/route.ts'
import { composeExample } from './examples.ts'
import { omitKeys, withoutFields } from './input-shape.ts'
import { alternatives, BINARY, join, type JsonSchema } from './json-schema.ts'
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

/** The adapter reads forms on any route, but a document that listed them everywhere would bury the usual way. */
function usualTypes({ method, takesFiles }: Route): string[] {
  if (takesFiles) return [MULTIPART_TYPE]
  return method === 'PATCH' ? [JSON_TYPE, 'application/merge-patch+json'] : [JSON_TYPE]
}

/** The media types that a `z.file().mime()` allows. */
export function typesOfFile(schema: JsonSchema, { resolve }: RouteSchemas): string[] {
  return alternatives(schema, resolve)
    .flatMap((choice) => [choice, ...(choice.anyOf ?? [])])
    .flatMap(({ contentMediaType }) => (typeof contentMediaType === 'string' ? contentMediaType : []))
}

/** The input without what the path carries. It keeps its name when nothing has to be taken out. */
function bodySchema({ route, input, forms, resolve }: RouteSchemas): JsonSchema {
  const { pathParameters, ifMatchField } = route
  const needsIfMatch = forms.some(({ required }) => required?.some((name) => name === ifMatchField))
  const isWhole = pathParameters.length === 0 && !needsIfMatch && !resolve(input).allOf
  if (isWhole || forms.length === 0) return route.inputShape.allows('formData') ? { type: 'object' } : input
  const body = join(
    'anyOf',
    forms.map((form) => {
      const required = form.required?.filter((name) => name !== ifMatchField)
      return withoutFields({ ...form, required }, pathParameters)
    }),
  )
  return { ...body, description: body.description ?? resolve(input).description }
}

/** Nested values in a form are spelled `filter[min]=3`, as in a query. */
function formEncoding({ route, fields }: RouteSchemas): MediaType['encoding'] {
  const nested = fields.filter(({ name }) => route.inputShape.field(name)?.elements().allows('object'))
  if (nested.length === 0) return undefined
  return Object.fromEntries(nested.map(({ name }) => [name, { style: 'deepObject', explode: true }]))
}

function rawBodyOf(schemas: RouteSchemas, name: string): RequestBody {
  const field = schemas.fields.find((candidate) => candidate.name === name)
  const file = field?.schema ?? BINARY
  const fileTypes = typesOfFile(file, schemas)
  const types = schemas.route.meta.contentTypes ?? [
    ...(fileTypes.length > 0 ? fileTypes : ['application/octet-stream']),
    MULTIPART_TYPE,
  ]
  const form = {
    type: 'object',
    properties: { [name]: file },
    required: field?.required ? [name] : undefined,
  }
  return {
    description: schemas.resolve(file).description,
    required: field?.required ?? false,
    content: Object.fromEntries(
      types.map((type) => [type, { schema: type === MULTIPART_TYPE ? form : BINARY }]),
    ),
  }
}

export function requestBodyOf(
  schemas: RouteSchemas,
  types = usualTypes(schemas.route),
): RequestBody | undefined {
  const { route, forms, fields, resolve } = schemas
  const { inputShape, pathParameters, meta } = route
  if (meta.rawBody !== undefined) return rawBodyOf(schemas, meta.rawBody)
  if (route.otherFields !== 'body' || inputShape.variants.length === 0) return undefined
  const allInPath = fields.every(({ name }) => pathParameters.includes(name))
  if (forms.length > 0 && allInPath && !inputShape.isOpen()) return undefined

  const schema = bodySchema(schemas)
  const given = schemas.example.input
  const example = isRecord(given)
    ? omitKeys(given, pathParameters)
    : (given ?? composeExample(schema, resolve))
  const comesElsewhere = (name: string): boolean =>
    pathParameters.includes(name) || name === route.ifMatchField
  return {
    required: !inputShape.optional && !forms.some(({ required = [] }) => required.every(comesElsewhere)),
    content: Object.fromEntries(
      (meta.contentTypes ?? types).map((type): [string, MediaType] => [
        type,
        {
          schema,
          example: type === MULTIPART_TYPE ? undefined : example,
          encoding: type === FORM_TYPE || type === MULTIPART_TYPE ? formEncoding(schemas) : undefined,
        },
      ]),
    ),
  }
}
