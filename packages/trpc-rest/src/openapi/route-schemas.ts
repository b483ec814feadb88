import { isZodSchema } from '../internals/zod.ts'
import type { Route } from '../routes/route.ts'
import type { Side } from '../shapes/from-zod.ts'
import type { Components } from './components.ts'
import { collectFields, listObjectVariants, type Field } from './input-shape.ts'
import { combineSchemas, normalizeJson, type JsonSchema, type Resolve } from './json-schema.ts'

/** A route's schemas as JSON Schema. */
export interface RouteSchemas {
  route: Route
  input: JsonSchema
  /** The plain objects that the input may be. */
  variants: JsonSchema[]
  fields: Field[]
  output: JsonSchema
  /** The route's own example, as JSON. */
  example: { input?: unknown; output?: unknown }
  convert: (schema: unknown, side: Side) => JsonSchema
  resolve: Resolve
}

export function buildRouteSchemas(route: Route, components: Components): RouteSchemas {
  const { resolve } = components
  const convert = (schema: unknown, side: Side): JsonSchema => components.convert(schema, side, route.name)
  const input = combineSchemas(
    'allOf',
    route.inputs.filter(isZodSchema).map((parser) => convert(parser, 'input')),
  )
  const variants = listObjectVariants(input, resolve)
  return {
    route,
    input,
    variants,
    fields: collectFields(variants),
    output: convert(route.output, 'output'),
    example: normalizeJson(route.meta.example) ?? {},
    convert,
    resolve,
  }
}
