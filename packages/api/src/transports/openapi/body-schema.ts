import { z } from 'zod'

const DIALECT = 'https://json-schema.org/draft/2020-12/schema'
const COMPONENTS = '#/components/schemas/'

interface Operation {
  summary: string
  description?: string
  requestBody?: {
    content: Record<string, { schema: { required?: string[] }; example?: Record<string, unknown> }>
  }
}

/** The parts of an OpenAPI document that are read here. */
export interface Document {
  openapi: string
  paths: Record<string, Record<string, Operation>>
  components: { schemas: Record<string, object> }
}

export const bodySchema = z
  .looseObject({
    $schema: z.string().meta({ description: 'The dialect of JSON Schema.', examples: [DIALECT] }),
    title: z.string().meta({ description: 'What the request does.', examples: ['Confirm an order'] }),
    examples: z
      .array(z.record(z.string(), z.unknown()))
      .meta({ description: 'A body with only the required fields.', examples: [[{}]] }),
  })
  .describe('A JSON Schema that refers to nothing outside itself.')

const NO_BODY = { type: 'object', properties: {}, additionalProperties: false }

/** A route's request body, taken from the OpenAPI document so that the two cannot differ. */
export function extractBodySchema(
  { paths, components }: Document,
  { method, path }: { method: string; path: string },
): z.input<typeof bodySchema> {
  const operation = paths[path]?.[method.toLowerCase()]
  if (!operation) throw new Error(`There is no route ${method} ${path}`)
  const { schema, example = {} } = operation.requestBody?.content['application/json'] ?? {}

  const $defs: Record<string, object> = {}
  const copyWithLocalRefs = (part: object | undefined): object =>
    JSON.parse(JSON.stringify(part), (key, value: unknown) => {
      if (key !== '$ref' || typeof value !== 'string') return value
      const name = value.slice(COMPONENTS.length)
      if (!(name in $defs)) Object.assign(($defs[name] = {}), copyWithLocalRefs(components.schemas[name]))
      return `#/$defs/${name}`
    }) as object

  return {
    $schema: DIALECT,
    ...copyWithLocalRefs(schema ?? NO_BODY),
    title: operation.summary,
    ...(operation.description && { description: operation.description }),
    examples: [Object.fromEntries((schema?.required ?? []).map((name) => [name, example[name]]))],
    ...(Object.keys($defs).length > 0 && { $defs }),
  }
}
