import type { Route } from '../routes/route.ts'
import { isZodSchema, type Side } from '../shapes/shape-of.ts'
import type { Components } from './components.ts'
import { fieldsOf, objectForms, type Field } from './input-shape.ts'
import { join, toWire, type JsonSchema, type Resolve } from './json-schema.ts'

/** A route's schemas as JSON Schema. */
export interface RouteSchemas {
  route: Route
  input: JsonSchema
  /** The plain objects that the input may be. */
  forms: JsonSchema[]
  fields: Field[]
  output: JsonSchema
  /** The route's own example, as JSON. */
  example: { input?: unknown; output?: unknown }
  convert: (schema: unknown, side: Side) => JsonSchema
  resolve: Resolve
}

export function schemasOf(route: Route, components: Components): RouteSchemas {
  const { resolve } = components
  const convert = (schema: unknown, side: Side): JsonSchema => components.convert(schema, side, route.name)
  const input = join(
    'allOf',
    route.inputs.filter(isZodSchema).map((parser) => convert(parser, 'input')),
  )
  const forms = objectForms(input, resolve)
  return {
    route,
    input,
    forms,
    fields: fieldsOf(forms),
    output: convert(route.output, 'output'),
    example: toWire(route.meta.example) ?? {},
    convert,
    resolve,
  }
}
