import { combineSchemas, hasType, type JsonSchema, type Resolve } from './json-schema.ts'

/** One input field, merged across all variants of the input. */
export interface Field {
  name: string
  schema: JsonSchema
  required: boolean
}

function merge(left: JsonSchema, right: JsonSchema): JsonSchema {
  const properties = { ...left.properties }
  for (const [name, schema] of Object.entries(right.properties ?? {})) {
    const existing = Object.hasOwn(properties, name) ? properties[name] : undefined
    properties[name] = existing ? combineSchemas('allOf', [existing, schema]) : schema
  }
  // zod rejects an unknown key only when every side of an intersection does.
  const extra = [left, right].map(({ additionalProperties }) => additionalProperties)
  return {
    ...left,
    ...right,
    examples: undefined,
    properties,
    required: [...new Set([...(left.required ?? []), ...(right.required ?? [])])],
    additionalProperties: extra.every((rule) => rule === false) ? false : extra.find((rule) => rule),
  }
}

/** The plain objects that an input may be: one for each branch of its unions, with intersections merged. */
export function listObjectVariants(
  schema: JsonSchema,
  resolve: Resolve,
  visited = new Set<string>(),
): JsonSchema[] {
  if (schema.$ref !== undefined && visited.has(schema.$ref)) return []
  const nowVisited = schema.$ref === undefined ? visited : new Set(visited).add(schema.$ref)
  const listVariants = (part: JsonSchema): JsonSchema[] => listObjectVariants(part, resolve, nowVisited)

  const resolved = resolve(schema)
  if (hasType(resolved, 'object')) return [resolved]
  if (!resolved.allOf) return (resolved.anyOf ?? resolved.oneOf ?? []).flatMap(listVariants)
  return resolved.allOf
    .map(listVariants)
    .filter((variants) => variants.length > 0)
    .reduce<JsonSchema[]>(
      (merged, variants) =>
        merged.length === 0
          ? variants
          : merged.flatMap((left) => variants.map((right) => merge(left, right))),
      [],
    )
}

export function collectFields(variants: JsonSchema[]): Field[] {
  const properties = variants.flatMap((variant) => Object.entries(variant.properties ?? {}))
  const names = new Set(properties.map(([name]) => name))
  return [...names].map((name) => ({
    name,
    schema: combineSchemas(
      'anyOf',
      properties.filter(([key]) => key === name).map(([, schema]) => schema),
    ),
    required: variants.every((variant) => variant.required?.includes(name)),
  }))
}

export function omitKeys<T>(record: Record<string, T>, names: readonly string[]): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)))
}

/** Removes the fields that are sent in another part of the request. */
export function omitFields(variant: JsonSchema, names: readonly string[]): JsonSchema {
  const required = variant.required?.filter((name) => !names.includes(name))
  return {
    ...variant,
    properties: variant.properties && omitKeys(variant.properties, names),
    required: required?.length ? required : undefined,
    examples: variant.examples?.map((example) => omitKeys(example as Record<string, unknown>, names)),
  }
}
