import { getFieldLocation } from '../routes/route.ts'
import { isRecord } from '../shapes/records.ts'
import type { Field } from './input-shape.ts'
import { hasType, listAlternatives, type JsonSchema } from './json-schema.ts'
import type { RouteSchemas } from './route-schemas.ts'

export interface Parameter {
  name: string
  in: 'path' | 'query' | 'header'
  description?: string
  required?: boolean
  deprecated?: unknown
  style?: 'form' | 'deepObject'
  explode?: boolean
  schema: JsonSchema
  example?: unknown
}

function getParameterStyle(
  schema: JsonSchema,
  { resolve }: RouteSchemas,
): Pick<Parameter, 'style' | 'explode'> {
  const choices = listAlternatives(schema, resolve)
  const items = choices.flatMap(({ items }) =>
    typeof items === 'object' ? listAlternatives(items, resolve) : [],
  )
  if ([...choices, ...items].some((choice) => hasType(choice, 'object'))) {
    return { style: 'deepObject', explode: true }
  }
  return choices.some((choice) => hasType(choice, 'array')) ? { style: 'form', explode: true } : {}
}

export function toParameter(field: Field, location: Parameter['in'], schemas: RouteSchemas): Parameter {
  const { description, deprecated, ...schema } = field.schema
  const choices = [schemas.resolve(field.schema), ...listAlternatives(field.schema, schemas.resolve)]
  return {
    name: field.name,
    in: location,
    description: description ?? choices.find((choice) => choice.description)?.description,
    required: location === 'path' || field.required || undefined,
    deprecated,
    ...(location === 'query' && getParameterStyle(schema, schemas)),
    schema,
  }
}

/** The input fields that are sent in the path and the query. */
export function buildInputParameters(schemas: RouteSchemas): Parameter[] {
  const { route, fields, variants } = schemas
  const example = isRecord(schemas.example.input) ? schemas.example.input : {}

  const inPath = route.pathParameters.map((name) => {
    const field = fields.find((candidate) => candidate.name === name)
    return toParameter(field ?? { name, schema: { type: 'string' }, required: true }, 'path', schemas)
  })
  const inQuery = fields
    .filter(({ name }) => getFieldLocation(route, name) === 'query')
    .map((field) => {
      const required = field.required && !route.inputShape.optional && field.name !== route.ifMatchField
      return toParameter({ ...field, required }, 'query', schemas)
    })
  const parameters: Parameter[] = [...inPath, ...inQuery].map((parameter) => ({
    ...parameter,
    example: Object.hasOwn(example, parameter.name) ? example[parameter.name] : undefined,
  }))

  const rest = variants.find(({ additionalProperties }) => additionalProperties)?.additionalProperties
  if (rest && route.otherFields === 'query') {
    parameters.push({
      name: 'otherParameters',
      in: 'query',
      description: 'Any more parameters, each under its own name.',
      style: 'form',
      explode: true,
      schema: { type: 'object', additionalProperties: rest },
    })
  }
  return parameters
}
