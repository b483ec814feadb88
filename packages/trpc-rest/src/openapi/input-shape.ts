import { hasType, join, type JsonSchema, type Resolve } from './json-schema.ts'

/** One field of an input, over all the forms that the input may take. */
export interface Field {
  name: string
  schema: JsonSchema
  required: boolean
}

function merge(left: JsonSchema, right: JsonSchema): JsonSchema {
  const properties = { ...left.properties }
  for (const [name, schema] of Object.entries(right.properties ?? {})) {
    const known = Object.hasOwn(properties, name) ? properties[name] : undefined
    properties[name] = known ? join('allOf', [known, schema]) : schema
  }
  // zod refuses an unknown key only when every side of an intersection does.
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
export function objectForms(schema: JsonSchema, resolve: Resolve, open = new Set<string>()): JsonSchema[] {
  if (schema.$ref !== undefined && open.has(schema.$ref)) return []
  const opened = schema.$ref === undefined ? open : new Set(open).add(schema.$ref)
  const formsOf = (part: JsonSchema): JsonSchema[] => objectForms(part, resolve, opened)

  const resolved = resolve(schema)
  if (hasType(resolved, 'object')) return [resolved]
  if (!resolved.allOf) return (resolved.anyOf ?? resolved.oneOf ?? []).flatMap(formsOf)
  return resolved.allOf
    .map(formsOf)
    .filter((forms) => forms.length > 0)
    .reduce<JsonSchema[]>(
      (merged, forms) =>
        merged.length === 0 ? forms : merged.flatMap((left) => forms.map((right) => merge(left, right))),
      [],
    )
}

export function fieldsOf(forms: JsonSchema[]): Field[] {
  const properties = forms.flatMap((form) => Object.entries(form.properties ?? {}))
  const names = new Set(properties.map(([name]) => name))
  return [...names].map((name) => ({
    name,
    schema: join(
      'anyOf',
      properties.filter(([key]) => key === name).map(([, schema]) => schema),
    ),
    required: forms.every((form) => form.required?.includes(name)),
  }))
}

export function omitKeys<T>(record: Record<string, T>, names: readonly string[]): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)))
}

/** An object without the fields that travel elsewhere in the request. */
export function withoutFields(form: JsonSchema, names: readonly string[]): JsonSchema {
  const required = form.required?.filter((name) => !names.includes(name))
  return {
    ...form,
    properties: form.properties && omitKeys(form.properties, names),
    required: required?.length ? required : undefined,
    examples: form.examples?.map((example) => omitKeys(example as Record<string, unknown>, names)),
  }
}
