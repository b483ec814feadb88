import { listObjectVariants } from './input-shape.ts'
import { hasType, type JsonSchema, type Resolve } from './json-schema.ts'

interface Sample {
  value: unknown
  /** Whether any part comes from an example in the schema, as opposed to a generated default. */
  authored: boolean
}

const FORMAT_DEFAULTS: Record<string, string> = {
  'date-time': '2026-01-15T09:30:00.000Z',
  date: '2026-01-15',
  email: 'user@example.com',
  uri: 'https://example.com/',
  uuid: '3f2b8c1e-5d47-4a69-9b0e-7c1d2e3f4a5b',
}

function createDefaultValue(schema: JsonSchema): unknown {
  if ('const' in schema) return schema.const
  if ('default' in schema) return schema.default
  if (schema.enum) return schema.enum[0]
  if (hasType(schema, 'null')) return null
  if (hasType(schema, 'boolean')) return true
  if (hasType(schema, 'integer') || hasType(schema, 'number')) {
    const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum = 0 } = schema
    const hasOtherConstraints =
      exclusiveMinimum !== 0 || 'exclusiveMaximum' in schema || 'multipleOf' in schema
    return hasOtherConstraints ? undefined : Math.min(Math.max(1, minimum), maximum)
  }
  if (!hasType(schema, 'string') || 'pattern' in schema || schema.allOf) return undefined
  if (schema.format !== undefined) return FORMAT_DEFAULTS[schema.format]
  return 'string'.padEnd(schema.minLength ?? 0, 'g').slice(0, schema.maxLength)
}

function pickBestSample(samples: (Sample | undefined)[]): Sample | undefined {
  return samples.find((sample) => sample?.authored) ?? samples.find((sample) => sample)
}

function buildSample(
  unresolved: JsonSchema,
  resolve: Resolve,
  visited: ReadonlySet<string>,
): Sample | undefined {
  const { $ref } = unresolved
  if ($ref !== undefined && visited.has($ref)) return undefined
  const nowVisited = $ref === undefined ? visited : new Set(visited).add($ref)
  const buildChild = (schema: JsonSchema): Sample | undefined => buildSample(schema, resolve, nowVisited)

  const schema = resolve(unresolved)
  if (schema.examples?.length) return { value: schema.examples[0], authored: true }
  if ('example' in schema) return { value: schema.example, authored: true }

  if (schema.type === undefined) {
    const branches = schema.anyOf ?? schema.oneOf ?? (schema.allOf && listObjectVariants(schema, resolve))
    if (branches) return pickBestSample(branches.map(buildChild))
    if (!schema.enum && !('not' in schema)) return { value: null, authored: false }
  }

  if (hasType(schema, 'object')) {
    const entries: [string, Sample][] = []
    for (const [name, property] of Object.entries(schema.properties ?? {})) {
      const sample = buildChild(property)
      if (sample && (sample.authored || schema.required?.includes(name))) entries.push([name, sample])
    }
    if (schema.required?.some((name) => !entries.some(([key]) => key === name))) return undefined
    return {
      value: Object.fromEntries(entries.map(([name, { value }]) => [name, value])),
      authored: entries.some(([, { authored }]) => authored),
    }
  }

  if (hasType(schema, 'array')) {
    const { items, prefixItems, minItems = 0 } = schema
    const item = typeof items === 'object' ? buildChild(items) : undefined
    const count = Math.max(minItems, item?.authored ? 1 : 0)
    const samples = prefixItems?.map(buildChild) ?? Array.from({ length: count }, () => item)
    if (!samples.every((sample) => sample !== undefined)) return undefined
    return { value: samples.map(({ value }) => value), authored: samples.some(({ authored }) => authored) }
  }

  const value = createDefaultValue(schema)
  return value === undefined ? undefined : { value, authored: false }
}

/**
 * Builds an example from the examples of the schema's fields. Returns `undefined` if no field has one, or if a required
 * field has none and no valid value can be generated for it.
 */
export function composeExample(schema: JsonSchema, resolve: Resolve): unknown {
  const sample = buildSample(schema, resolve, new Set())
  return sample?.authored ? sample.value : undefined
}
