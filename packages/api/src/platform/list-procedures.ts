// USES TRPC'S INTERNALS. tRPC has no public way to list a router's procedures with their schemas and metadata, so this
// reads `_def`. list-procedures.test.ts fails when that changes.
import type { AnyTRPCProcedure, AnyTRPCRouter } from '@trpc/server'
import type { z } from 'zod'
import type { Meta } from './trpc.ts'

export interface ProcedureInfo {
  type: 'query' | 'mutation' | 'subscription'
  meta: Meta
  input: z.ZodType | undefined
  output: z.ZodType | undefined
}

/** By their paths, such as `orders.create`. */
export function listProcedures(router: AnyTRPCRouter): Map<string, ProcedureInfo> {
  const procedures = router._def.procedures as Record<string, AnyTRPCProcedure>
  return new Map(
    Object.entries(procedures).map(([path, { _def }]) => {
      const { type, meta = {}, inputs, output } = _def as unknown as ProcedureInfo & { inputs: z.ZodType[] }
      return [path, { type, meta, input: inputs[0], output }]
    }),
  )
}
