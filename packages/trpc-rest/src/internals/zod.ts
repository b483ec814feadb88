// The only file that reads zod's `_zod` property. zod documents `_zod.def` for library authors and has no other way to
// inspect a schema. The other members are undocumented. zod.test.ts fails if a zod release changes any of them.
import type { $ZodType, $ZodTypes } from 'zod/v4/core'

export type ZodDefinition = $ZodTypes['_zod']['def']

/** True for zod 4 and zod/mini, whichever copy of zod created the schema. */
export function isZodSchema(parser: unknown): parser is $ZodType {
  return typeof parser === 'object' && parser !== null && '_zod' in parser
}

export function getDefinition(schema: $ZodType): ZodDefinition {
  return (schema as $ZodTypes)._zod.def
}

/** The values of an enum or a literal. Unlike the definition, this omits a numeric enum's reverse mappings. */
export function getAllowedValues(schema: $ZodType): unknown[] {
  return [...(schema._zod.values ?? [])]
}

/** The schema behind `z.lazy()`. zod caches it, whereas the definition's getter may return a new one on each call. */
export function getLazyTarget(schema: $ZodType): unknown {
  return (schema._zod as { innerType?: unknown }).innerType
}

/** The class given to `z.instanceof()`, which the definition does not record. */
export function getInstanceClass(schema: $ZodType): unknown {
  return (schema._zod.bag as { Class?: unknown }).Class
}

/** The regular expressions of a schema's checks, such as `.regex()`. */
export function getCheckPatterns(schema: $ZodType): RegExp[] {
  return (schema._zod.def.checks ?? []).flatMap((check) => getPattern(check._zod.def))
}

/** Every regular expression that a string must match: from its format or template, and from its checks. */
export function getStringPatterns(schema: $ZodType): RegExp[] {
  const { def } = schema._zod
  if (def.type === 'template_literal') return getPattern(schema._zod)
  return [...getPattern(def), ...getCheckPatterns(schema)]
}

function getPattern(owner: object): RegExp[] {
  return 'pattern' in owner && owner.pattern instanceof RegExp ? [owner.pattern] : []
}

/** Turns on coercion in place, as trpc-to-openapi's `coerceSchema` does. `z.coerce` can only create a new schema. */
export function enableCoercion(schema: $ZodType): void {
  Object.assign(schema._zod.def, { coerce: true })
}
