import type { AnyTRPCProcedure } from '@trpc/server'
import { z } from 'zod'
import { appRouter } from '../router.ts'
import type { Meta } from '../trpc.ts'

/** As much of JSON Schema as GraphQL has words for. */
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

const signatures = new Map<string, Signature>()

/** What a procedure takes and gives. */
export function signatureOf(path: string): Signature {
  const signature = signatures.get(path) ?? read(path)
  signatures.set(path, signature)
  return signature
}

function read(path: string): Signature {
  const { _def } = Reflect.get(appRouter._def.procedures, path) as AnyTRPCProcedure
  const { inputs, output, meta } = _def as unknown as { inputs: [z.ZodType]; output: z.ZodType; meta: Meta }
  const input = z.toJSONSchema(inputs[0], { io: 'input' }) as Shape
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
