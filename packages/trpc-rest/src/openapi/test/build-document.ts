import { initTRPC, type TRPCRouterRecord } from '@trpc/server'
import type { z } from 'zod'
import type { RestMeta, RouteMeta } from '../../index.ts'
import { generateOpenApi } from '../generate.ts'
import type { JsonSchema } from '../json-schema.ts'
import type { Operation } from '../operation.ts'
import type { OpenApiOptions } from '../options.ts'

const t = initTRPC.meta<RestMeta>().create()

export interface RouteSpec extends Partial<RouteMeta> {
  input?: z.ZodType | z.ZodType[]
  output?: z.ZodType
}

function buildProcedure({ input = [], output, method = 'POST', ...meta }: RouteSpec, name: string) {
  let builder = t.procedure.meta({ openapi: { method, path: `/${name}`, ...meta } })
  for (const parser of [input].flat()) builder = builder.input(parser) as never
  if (output) builder = builder.output(output) as never
  return builder.mutation(() => undefined)
}

/** Generates the document of a router with one procedure per spec. */
export function buildTestDocument(specs: Record<string, RouteSpec>, options: Partial<OpenApiOptions> = {}) {
  const procedures: TRPCRouterRecord = {}
  for (const [name, spec] of Object.entries(specs)) procedures[name] = buildProcedure(spec, name)
  const document = generateOpenApi(t.router(procedures), {
    title: 'T',
    version: '1',
    baseUrl: '/',
    ...options,
  })
  const paths = document.paths as Record<string, Record<string, Operation>>
  const schemas = document.components?.schemas as Record<string, JsonSchema>
  return { document, paths, schemas }
}

/** The operation of a router with one procedure. */
export function buildTestOperation(spec: RouteSpec, options?: Partial<OpenApiOptions>) {
  const { paths, schemas } = buildTestDocument({ it: spec }, options)
  const operation = Object.values(Object.values(paths)[0] ?? {})[0] as Operation
  return {
    ...operation,
    schemas,
    query: Object.fromEntries(
      operation.parameters?.filter((p) => p.in === 'query').map((p) => [p.name, p]) ?? [],
    ),
    headers: operation.parameters?.filter((p) => p.in === 'header').map((p) => p.name),
    body: operation.requestBody?.content['application/json'],
    response: operation.responses[200]?.content?.['application/json'],
  }
}
