import type { InferBuilderTypes, ProcedureBuilder } from '../internals/trpc.ts'
import type { ListOutput, RouteMeta } from '../meta.ts'
import type { RequestInfo } from '../request-info.ts'

/** The keys of every member of a union. Any key, when nothing is known of the type. */
type FieldOf<T> = unknown extends T ? string : T extends object ? keyof T & string : never

/** `'/a/{id}/{task.id}'` gives `'id' | 'task'`. */
type PlaceholdersOf<TPath> = TPath extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `${infer Head}.${string}` ? Head : Name) | PlaceholdersOf<Rest>
  : never

type MissingFrom<T, TPath> = Exclude<PlaceholdersOf<TPath>, FieldOf<T>>

/** The path itself if `T` has all its parameters, and otherwise an error message for the compiler to print. */
type CheckedPath<TPath, T, TSide extends string> = [MissingFrom<T, TPath>] extends [never]
  ? TPath
  : `{${MissingFrom<T, TPath>}} is missing from the ${TSide}`

type CheckedKey =
  'path' | 'location' | 'rawBody' | 'versionField' | 'lastModified' | 'list' | 'example' | 'render'

/** `RouteMeta` with every field name checked against the procedure's input and output. */
export interface CheckedRouteMeta<TInput, TOutput, TPath, TLocation> extends Omit<RouteMeta, CheckedKey> {
  path: CheckedPath<TPath, TInput, 'input'>
  location?: CheckedPath<TLocation, TOutput, 'output'>
  rawBody?: FieldOf<TInput>
  versionField?: [TOutput] extends [void] ? FieldOf<TInput> : FieldOf<TOutput>
  lastModified?: FieldOf<TOutput>
  list?: unknown extends TOutput ? boolean : TOutput extends ListOutput ? boolean : false
  example?: { input?: TInput; output?: TOutput }
  render?: Record<string, (output: TOutput, info: RequestInfo) => string>
}

/**
 * `.meta({ openapi })`, checked at compile time. With plain `.meta()`, whose type tRPC fixes before it knows the input,
 * a path parameter that the input lacks is only detected at startup. Here it is a type error.
 * @example withRoute(t.procedure.input(byId).output(note), { method: 'GET', path: '/notes/{id}' }).query(…)
 */
export function withRoute<
  TBuilder extends ProcedureBuilder,
  TPath extends `/${string}`,
  TLocation extends `/${string}`,
>(
  builder: TBuilder,
  route: CheckedRouteMeta<
    InferBuilderTypes<TBuilder>['input'],
    InferBuilderTypes<TBuilder>['output'],
    TPath,
    TLocation
  >,
): TBuilder {
  return builder.meta({ openapi: route } as never) as TBuilder
}
