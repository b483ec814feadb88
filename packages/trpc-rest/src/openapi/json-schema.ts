import { toJsonValue } from '../formats/json.ts'
import { isRecord } from '../shapes/records.ts'

/** JSON Schema 2020-12, as far as the generator reads it. */
export interface JsonSchema {
  $ref?: string
  type?: string | string[]
  format?: string
  description?: string
  properties?: Record<string, JsonSchema>
  required?: string[]
  additionalProperties?: JsonSchema | boolean
  items?: JsonSchema | boolean
  prefixItems?: JsonSchema[]
  allOf?: JsonSchema[]
  anyOf?: JsonSchema[]
  oneOf?: JsonSchema[]
  enum?: unknown[]
  examples?: unknown[]
  minimum?: number
  maximum?: number
  minLength?: number
  maxLength?: number
  minItems?: number
  [keyword: string]: unknown
}

export const BINARY: JsonSchema = { type: 'string', format: 'binary' }

/** Follows a schema's `$ref`, keeping the keywords beside it. */
export type Resolve = (schema: JsonSchema) => JsonSchema

/** The value after a JSON round trip: dates and bigints become strings, and `undefined` is removed. */
export function normalizeJson<T>(value: T): T {
  return (value === undefined ? undefined : toJsonValue(value)) as T
}

/** A copy of any JSON value in which each `$ref` is replaced. */
export function mapRefs<T>(value: T, replace: (ref: string) => string): T {
  if (Array.isArray(value)) return value.map((member: unknown) => mapRefs(member, replace)) as T
  if (!isRecord(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      key,
      key === '$ref' && typeof member === 'string' ? replace(member) : mapRefs(member, replace),
    ]),
  ) as T
}

export function collectRefs(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, member]: [string, unknown]) =>
    key === '$ref' && typeof member === 'string' ? [member] : collectRefs(member),
  )
}

/** Combines the distinct schemas with a keyword. A single schema is returned as is. */
export function combineSchemas(keyword: 'allOf' | 'anyOf', schemas: JsonSchema[]): JsonSchema {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()]
  return distinct.length > 1 ? { [keyword]: distinct } : (distinct[0] ?? {})
}

/** The plain schemas that a value may match, with unions and references expanded. */
export function listAlternatives(
  schema: JsonSchema,
  resolve: Resolve,
  visited = new Set<string>(),
): JsonSchema[] {
  if (schema.$ref !== undefined && visited.has(schema.$ref)) return []
  const resolved = resolve(schema)
  const branches = resolved.type === undefined && (resolved.anyOf ?? resolved.oneOf ?? resolved.allOf)
  if (!branches) return [resolved]
  const nowVisited = schema.$ref === undefined ? visited : new Set(visited).add(schema.$ref)
  return branches.flatMap((branch) => listAlternatives(branch, resolve, nowVisited))
}

export function hasType(schema: JsonSchema, type: string): boolean {
  return [schema.type].flat().includes(type)
}
