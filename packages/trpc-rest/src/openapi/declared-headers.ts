import { isZodSchema } from '../internals/zod.ts'
import type { Side } from '../shapes/from-zod.ts'
import { collectFields, listObjectVariants } from './input-shape.ts'
import type { JsonSchema } from './json-schema.ts'
import type { DocumentedHeader } from './options.ts'
import { toParameter, type Parameter } from './parameters.ts'
import type { RouteSchemas } from './route-schemas.ts'

export type Header = Omit<Parameter, 'name' | 'in'>

/**
 * The application's request (`input`) or response (`output`) headers: those from the route, then those from the hook.
 */
export function getDeclaredHeaders(
  schemas: RouteSchemas,
  side: Side,
  fromHook: readonly DocumentedHeader[] = [],
): Parameter[] {
  const { route, convert, resolve } = schemas
  const declared = side === 'input' ? route.meta.requestHeaders : route.meta.responseHeaders
  return [
    ...collectFields(listObjectVariants(convert(declared, side), resolve)),
    ...fromHook.map(({ name, description, required = false, schema = { type: 'string' } }) => {
      const json = isZodSchema(schema) ? convert(schema, side) : (schema as JsonSchema)
      return { name, required, schema: { ...json, description: description ?? json.description } }
    }),
  ].map((field) => toParameter(field, 'header', schemas))
}

export function indexByName(headers: Parameter[]): Record<string, Header> {
  return Object.fromEntries(headers.map(({ name, in: location, ...header }) => [name, header]))
}
