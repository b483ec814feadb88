// trpc-to-openapi builds its document with zod-openapi, so its users' schemas and `paths` follow that package.
import { z } from 'zod'
import { isZodSchema } from '../internals/zod.ts'
import type { Components } from '../openapi/components.ts'
import type { ConversionOptions } from '../openapi/from-zod.ts'
import { collectFields, listObjectVariants, type Field } from '../openapi/input-shape.ts'
import type { JsonSchema } from '../openapi/json-schema.ts'
import type { Side } from '../shapes/from-zod.ts'
import { isRecord } from '../shapes/records.ts'

/** Applies `override` and a parameter's description from a schema's meta, and drops keys that are not JSON Schema. */
export function createConversionOptions(openApiVersion: string): ConversionOptions {
  const isLegacy = openApiVersion.startsWith('3.0')
  return {
    target: isLegacy ? 'openapi-3.0' : 'draft-2020-12',
    adjust(zodSchema, json, io) {
      const { override, param, header } = (z.globalRegistry.get(zodSchema) ?? {}) as Record<string, unknown>
      for (const key of ['override', 'param', 'header', 'outputId', 'unusedIO']) delete json[key]
      const description = [param, header].find(isRecord)?.description
      if (typeof description === 'string') json.description = description
      if (isLegacy && json.examples) {
        json.example ??= json.examples[0]
        delete json.examples
      }
      if (typeof override === 'function')
        (override as (context: object) => void)({ zodSchema, jsonSchema: json, io })
      else Object.assign(json, override)
    },
  }
}

/** A copy of hand-written paths with each zod schema converted, `requestParams` and response `headers` included. */
export function convertPaths(value: unknown, components: Components, side: Side = 'input'): unknown {
  const convert = (schema: unknown): JsonSchema => components.convert(schema, side, 'paths')
  const fields = (schema: unknown): Field[] =>
    collectFields(listObjectVariants(convert(schema), components.resolve))

  if (isZodSchema(value)) return convert(value)
  if (Array.isArray(value)) return value.map((member) => convertPaths(member, components, side))
  if (!isRecord(value)) return value

  const { requestParams, ...members } = value
  const converted = Object.fromEntries(
    Object.entries(members).map(([key, member]) => [
      key,
      key === 'headers' && isZodSchema(member)
        ? Object.fromEntries(fields(member).map(({ name, ...header }) => [name, header]))
        : convertPaths(member, components, key === 'responses' ? 'output' : side),
    ]),
  )
  if (!isRecord(requestParams)) return converted
  const parameters = Object.entries(requestParams).flatMap(([location, schema]) =>
    fields(schema).map((field) => ({ ...field, in: location })),
  )
  return { ...converted, parameters: [converted.parameters ?? [], parameters].flat() }
}
