import { z } from 'zod'
import { getCheckPatterns, getDefinition } from '../internals/zod.ts'
import { getShape, type Side } from '../shapes/from-zod.ts'
import { BINARY, hasType, normalizeJson, type JsonSchema } from './json-schema.ts'

type Meta = z.core.GlobalMeta

/** zod's metadata as JSON, because a bigint or a date among the examples would not survive the conversion. */
class JsonMetadataRegistry extends z.core.$ZodRegistry<Meta> {
  override get<S extends z.core.$ZodType>(schema: S): z.core.$replace<Meta, S> | undefined {
    return normalizeJson(z.globalRegistry.get(schema))
  }
}

const metadata = new JsonMetadataRegistry()

/** Well-known formats, for which zod's long pattern adds nothing. */
const STANDARD_FORMATS = new Set(['date-time', 'date', 'duration', 'email', 'uuid', 'ipv4', 'ipv6'])
/** Checks that zod reports as formats. Their pattern is enough. */
const NOT_FORMATS = new Set(['starts_with', 'ends_with', 'includes', 'lowercase', 'uppercase'])

const DATE: JsonSchema = { type: 'string', format: 'date-time' }

/** The schema of the JSON form of types that JSON Schema does not have. */
function getSerializedSchema(schema: z.core.$ZodTypes, side: Side): JsonSchema {
  const def = getDefinition(schema)
  switch (def.type) {
    case 'date':
      return DATE
    case 'custom':
      if (getShape(schema, side).allows('date')) return DATE
      return getShape(schema, side).allows('file') ? BINARY : {}
    case 'bigint':
      return { type: 'string', pattern: '^-?\\d+$' }
    case 'set':
      // zod does not convert a set's element type.
      return side === 'input' ? { type: 'array', items: {} } : {}
    case 'void':
    case 'undefined':
      return { not: {} }
    case 'default':
    case 'prefault':
      return typeof def.defaultValue === 'bigint' && side === 'input'
        ? { default: String(def.defaultValue) }
        : {}
    default:
      return {}
  }
}

function matchesType(schema: JsonSchema, value: unknown): boolean {
  if (schema.type === undefined) return true
  if (typeof value === 'number') return hasType(schema, 'number') || hasType(schema, 'integer')
  return hasType(schema, Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value)
}

function ignoresCase(schema: z.core.$ZodType): boolean {
  return getCheckPatterns(schema).some((pattern) => pattern.ignoreCase)
}

function fixJsonSchema(schema: z.core.$ZodTypes, json: JsonSchema, side: Side): void {
  const def = getDefinition(schema)
  const meta = metadata.get(schema)

  if (json.$ref === undefined) {
    for (const [keyword, value] of Object.entries(getSerializedSchema(schema, side))) json[keyword] ??= value
  }
  if (def.type === 'literal' && def.values.some((value) => typeof value === 'bigint')) {
    delete json.const
    Object.assign(json, { type: 'string', enum: def.values.map(String) })
  }

  // zod drops examples and defaults from a transform's input in case they describe its output. Restore those that fit.
  const examples = Array.isArray(meta?.examples)
    ? meta.examples.filter((value) => matchesType(json, value))
    : []
  if (examples.length > 0 && json.$ref === undefined) json.examples ??= examples
  if (def.type === 'default' && json.type !== undefined && matchesType(json, def.defaultValue)) {
    json.default ??= normalizeJson(def.defaultValue)
  }

  // In OpenAPI, `readOnly` means "never send this", which is not what `.readonly()` means.
  if (def.type === 'readonly' && meta?.readOnly === undefined) delete json.readOnly
  // A response may gain fields later, so only explicitly strict objects are documented as closed.
  if (def.type === 'object' && def.catchall === undefined) delete json.additionalProperties
  if (def.type === 'file') delete json.contentEncoding

  if (json.minimum === Number.MIN_SAFE_INTEGER) delete json.minimum
  if (json.maximum === Number.MAX_SAFE_INTEGER) delete json.maximum
  if (NOT_FORMATS.has(json.format ?? '')) delete json.format
  // A JSON Schema pattern has no flags, so one that needs `i` would reject valid values.
  if (def.type === 'string' && meta?.pattern === undefined) {
    if (STANDARD_FORMATS.has(json.format ?? '') || ignoresCase(schema)) delete json.pattern
  }
}

export interface ConversionOptions {
  target?: 'draft-2020-12' | 'openapi-3.0'
  /** Runs last on each subschema. */
  adjust?: (schema: z.core.$ZodTypes, json: JsonSchema, side: Side) => void
}

export interface ConvertedSchema {
  root: JsonSchema
  /** The named and recursive schemas that it refers to. */
  definitions: Record<string, JsonSchema>
  /** The zod schema behind each name. */
  sources: Map<unknown, object>
}

/** Converts a zod schema's input or output to JSON Schema. */
export function convertZodSchema(
  schema: z.core.$ZodType,
  side: Side,
  { target, adjust }: ConversionOptions,
): ConvertedSchema {
  const sources = new Map<unknown, object>()
  // Wrapping it in an array makes a named or recursive root a regular definition.
  const { items, $defs, definitions } = z.toJSONSchema(z.array(schema), {
    io: side,
    target,
    metadata,
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      sources.set(z.globalRegistry.get(zodSchema)?.id, zodSchema)
      fixJsonSchema(zodSchema, jsonSchema as JsonSchema, side)
      adjust?.(zodSchema, jsonSchema as JsonSchema, side)
    },
  })
  return { root: items, definitions: $defs ?? definitions ?? {}, sources } as ConvertedSchema
}
