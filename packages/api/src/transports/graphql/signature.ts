import type { AnyTRPCRouter } from '@trpc/server'
import { z } from 'zod'
import { listProcedures } from '../../platform/list-procedures.ts'

/** The subset of JSON Schema that GraphQL can express. */
export interface Shape {
  $ref?: string
  type?: string | string[]
  description?: string
  default?: unknown
  enum?: unknown[]
  anyOf?: Shape[]
  items?: Shape
  properties?: Record<string, Shape>
  required?: string[]
  minimum?: number
  maximum?: number
}

export interface Signature {
  description: string
  input: Shape
  output: Shape
  /** The named schemas that `output` refers to. */
  definitions: Record<string, Shape>
  /** What its `embed` parameter can add. */
  embeds: string[]
}

/** A procedure's input and output, as JSON Schema. */
export function readSignature(router: AnyTRPCRouter, path: string): Signature {
  const { input: inputSchema, output, meta } = listProcedures(router).get(path) ?? {}
  if (!inputSchema || !output || !meta)
    throw new Error(`${path} is not a procedure with an input and an output.`)
  const input = z.toJSONSchema(inputSchema, { io: 'input' }) as Shape
  // Inside an array, a named schema becomes a definition like any other.
  const { items, $defs = {} } = z.toJSONSchema(z.array(output))
  return {
    description: `${meta.openapi?.summary ?? path}. Needs \`${String(meta.scope)}\`.`,
    input,
    output: items as Shape,
    definitions: $defs as Record<string, Shape>,
    embeds: (input.properties?.embed?.items?.enum ?? []) as string[],
  }
}
