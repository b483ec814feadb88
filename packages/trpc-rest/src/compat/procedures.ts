import type { TRPCProcedureType } from '@trpc/server'
import { z } from 'zod'
import { getProcedureDefinition, getProcedures } from '../internals/trpc.ts'
import type { RouteMeta } from '../meta.ts'
import { getPathRegExp, normalizePath } from './paths.ts'
import type {
  OpenApiMeta,
  OpenApiMethod,
  OpenApiProcedure,
  OpenApiProcedureRecord,
  OpenApiRouter,
} from './types.ts'

export function getInputOutputParsers(procedure: OpenApiProcedure): {
  inputParser: z.ZodObject
  outputParser: z.ZodObject | undefined
  hasInputsDefined: boolean
} {
  const definition = getProcedureDefinition(procedure)
  const inputs = definition.inputs as z.ZodObject[]
  const only = inputs.length === 1 ? inputs[0] : undefined
  return {
    inputParser: only ?? z.object(Object.fromEntries(inputs.flatMap(({ shape }) => Object.entries(shape)))),
    outputParser: definition.output as z.ZodObject | undefined,
    hasInputsDefined: inputs.length > 0,
  }
}

export function forEachOpenApiProcedure<TMeta = Record<string, unknown>>(
  procedures: OpenApiProcedureRecord,
  visit: (found: {
    path: string
    type: TRPCProcedureType
    procedure: OpenApiProcedure
    meta: { openapi: RouteMeta } & TMeta
  }) => void,
): void {
  for (const [path, procedure] of Object.entries(procedures as Record<string, OpenApiProcedure>)) {
    const definition = getProcedureDefinition(procedure)
    const meta = definition.meta as OpenApiMeta<TMeta> | undefined
    if (!meta?.openapi || meta.openapi.enabled === false) continue
    visit({ path, type: definition.type, procedure, meta: { ...meta, openapi: meta.openapi } })
  }
}

interface FoundProcedure {
  type: 'query' | 'mutation'
  path: string
  procedure: OpenApiProcedure
}

/** Exported for compatibility only. The handlers use the adapter's route tree. */
export function createProcedureCache(
  router: OpenApiRouter,
): (
  method: OpenApiMethod | 'HEAD',
  path: string,
) => { procedure: FoundProcedure; pathInput: Record<string, string> } | undefined {
  const routes: { method: string; pattern: RegExp; found: FoundProcedure }[] = []
  forEachOpenApiProcedure(getProcedures(router), ({ meta, type, ...found }) => {
    if (type === 'subscription') return
    const pattern = getPathRegExp(normalizePath(meta.openapi.path))
    routes.push({ method: meta.openapi.method, pattern, found: { type, ...found } })
  })
  return (method, path) => {
    const route = routes.find((candidate) => candidate.method === method && candidate.pattern.test(path))
    return route && { procedure: route.found, pathInput: { ...route.pattern.exec(path)?.groups } }
  }
}
