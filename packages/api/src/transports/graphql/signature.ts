import type { AnyTRPCRouter } from '@trpc/server'
import { z } from 'zod'
import { listProcedures } from '../../platform/list-procedures.ts'

/** The subset of JSON Schema that GraphQL can express. */
export interface JsonSchema {
  $ref?: string
  type?: string | string[]
  description?: string
  default?: unknown
  enum?: unknown[]
  anyOf?: JsonSchema[]
  items?: JsonSchema
  properties?: Record<string, JsonSchema>
  required?: string[]
  minimum?: number
  maximum?: number
}

export interface Signature {
  description: string
  input: JsonSchema
  output: JsonSchema
  /** The named schemas that `output` refers to. */
  definitions: Record<string, JsonSchema>
  /** What its `embed` parameter can add. */
  embeds: string[]
}

/** A procedure's input and output, as JSON Schema. */
export function readSignature(router: AnyTRPCRouter, path: string): Signature {
  const { input: inputSchema, output, meta } = listProcedures(router).get(path) ?? {}
  if (!inputSchema || !output || !meta)
    throw new Error(`${path} is not a procedure with an input and an output.`)
  const input = z.toJSONSchema(inputSchema, { io: 'input' }) as JsonSchema
  // Inside an array, a named schema becomes a definition like any other.
  const { items, $defs = {} } = z.toJSONSchema(z.array(output))
  return {
    description: `${meta.openapi?.summary ?? path}. Needs \`${String(meta.scope)}\`.`,
    input,
    output: items as JsonSchema,
    definitions: $defs as Record<string, JsonSchema>,
    embeds: (input.properties?.embed?.items?.enum ?? []) as string[],
  }
}
