import type { AnyTRPCProcedure, TRPCProcedureType } from '@trpc/server'
import type { RestMeta, RouteMeta, RouteMethod } from '../meta.ts'
import type { Shape } from '../shapes/shape.ts'

/** A procedure's HTTP description, shared by the handler and the OpenAPI generator. */
export interface Route {
  /** The tRPC path, such as `orders.get`. */
  name: string
  procedure: AnyTRPCProcedure
  type: TRPCProcedureType
  /** The procedure's whole meta. */
  procedureMeta: RestMeta
  meta: RouteMeta
  method: RouteMethod
  /** Normalised: one leading slash and no trailing one. */
  path: string
  /** The parser of each `.input()` call. */
  inputs: readonly unknown[]
  output: unknown
  /** The intersection of all `inputs`. */
  inputShape: Shape
  outputShape: Shape
  /** Every top-level field that the input declares. */
  inputFields: ReadonlySet<string>
  pathParameters: readonly string[]
  /** Where the fields go that are neither in the path nor the `rawBody`. A DELETE also reads a body. */
  otherFields: 'query' | 'body'
  /** The input field that `If-Match` fills: the `versionField` of a write whose input has it. */
  ifMatchField: string | undefined
  /** Whether a file can be anywhere in the input. */
  takesFiles: boolean
  /** Derived from the output schema, or `unknown` if there is none. */
  responseKind: 'data' | 'nothing' | 'file' | 'events' | 'unknown'
}

/** Where a top-level input field is sent. */
export function getFieldLocation(route: Route, field: string): 'path' | 'query' | 'body' {
  if (route.pathParameters.includes(field)) return 'path'
  return field === route.meta.rawBody ? 'body' : route.otherFields
}
