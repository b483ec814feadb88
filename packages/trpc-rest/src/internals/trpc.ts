// The only file that uses tRPC's private API. Each export says what the public API lacks, and trpc.test.ts fails
// if a tRPC release changes any of it.
import {
  // Releases from 11.0.0 on export it under this name. Only later ones have `getTRPCErrorShape`.
  getErrorShape,
  type AnyTRPCProcedure,
  type AnyTRPCRouter,
  type TRPCError,
  type TRPCProcedureType,
} from '@trpc/server'

/** The type given to `initTRPC.meta<…>()`. tRPC can infer a router's context, but not its meta. */
export type InferRouterMeta<TRouter extends AnyTRPCRouter> = TRouter['_def']['_config']['$types']['meta']

/** The part of a procedure builder that exposes its types. tRPC can infer them only from a finished procedure. */
export interface ProcedureBuilder {
  meta(meta: never): unknown
  query(resolver: never): { _def: { $types: { input: unknown; output: unknown } } }
}

export type InferBuilderTypes<TBuilder extends ProcedureBuilder> = ReturnType<
  TBuilder['query']
>['_def']['$types']

export interface ProcedureDefinition {
  type: TRPCProcedureType
  meta: unknown
  /** The parser of each `.input()` call. */
  inputs: readonly unknown[]
  output?: unknown
}

/** A router's procedures by dotted path. tRPC has no public way to list them. */
export function getProcedures(router: AnyTRPCRouter): Record<string, AnyTRPCProcedure> {
  return router._def.procedures as Record<string, AnyTRPCProcedure>
}

/** tRPC has no public way to read a procedure's type or parsers. */
export function getProcedureDefinition(procedure: AnyTRPCProcedure): ProcedureDefinition {
  return procedure._def
}

/**
 * Runs a procedure with all of its middleware. The public `createCaller` cannot run one that is named `toJSON`,
 * `toString` or `valueOf`: it returns a debug string instead.
 */
export function callProcedure(
  { procedure, name, type }: { procedure: AnyTRPCProcedure; name: string; type: TRPCProcedureType },
  ctx: unknown,
  input: unknown,
  signal: AbortSignal,
): Promise<unknown> {
  return procedure({
    ctx,
    path: name,
    type,
    getRawInput: () => Promise.resolve(input),
    signal,
    batchIndex: 0,
  })
}

export interface ProcedureFailure {
  error: TRPCError
  type: TRPCProcedureType | 'unknown'
  path: string | undefined
  input: unknown
  ctx: unknown
}

/** Applies the router's `errorFormatter`. `getErrorShape` needs the router's config, which has no public getter. */
export function formatError(router: AnyTRPCRouter, failure: ProcedureFailure): unknown {
  return getErrorShape({ ...failure, config: router._def._config })
}

/** A middleware's successful result. tRPC has no public way to create one without running the resolver. */
export function createMiddlewareResult<TResult>(data: unknown): TResult {
  return { ok: true, data, marker: 'middlewareMarker' } as TResult
}
