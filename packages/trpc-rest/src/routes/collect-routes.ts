import type { AnyTRPCProcedure, AnyTRPCRouter } from '@trpc/server'
import { getProcedureDefinition, getProcedures } from '../internals/trpc.ts'
import type { RestMeta, RouteMeta } from '../meta.ts'
import { getShape } from '../shapes/from-zod.ts'
import { createIntersection, NOTHING, type Shape } from '../shapes/shape.ts'
import { findConflicts, validateRoute } from './check-routes.ts'
import { getPlaceholders, normalizePath } from './path-template.ts'
import type { Route } from './route.ts'

/** Returns a router's routes in declaration order. Throws an error that names every invalid procedure. */
export function collectRoutes(router: AnyTRPCRouter): Route[] {
  const routes = Object.entries(getProcedures(router)).flatMap(([name, procedure]) => {
    const meta = (getProcedureDefinition(procedure).meta as RestMeta | undefined)?.openapi
    return meta && meta.enabled !== false ? describeRoute(name, procedure, meta) : []
  })
  const errors = [
    ...routes.flatMap((route) => validateRoute(route).map((error) => `${route.name}: ${error}`)),
    ...findConflicts(routes),
  ]
  if (errors.length > 0) throw new Error(`The router cannot be served over REST.\n- ${errors.join('\n- ')}`)
  return routes
}

export function describeRoute(name: string, procedure: AnyTRPCProcedure, meta: RouteMeta): Route {
  const { type, inputs, output, meta: procedureMeta } = getProcedureDefinition(procedure)
  const inputShape =
    inputs.length > 0 ? inputs.map((input) => getShape(input, 'input')).reduce(createIntersection) : NOTHING
  const inputFields = inputShape.getFieldNames()
  const outputShape = getShape(output, 'output')
  const { method, versionField, rawBody } = meta
  const path = normalizePath(meta.path)

  return {
    name,
    procedure,
    type,
    procedureMeta: procedureMeta as RestMeta,
    meta,
    method,
    path,
    inputs,
    output,
    inputShape,
    outputShape,
    inputFields,
    pathParameters: getPlaceholders(path),
    otherFields: method === 'GET' || method === 'DELETE' || rawBody !== undefined ? 'query' : 'body',
    ifMatchField:
      method !== 'GET' && versionField && inputFields.has(versionField) ? versionField : undefined,
    takesFiles:
      rawBody !== undefined || inputShape.contains(({ kind }) => kind === 'file' || kind === 'formData'),
    responseKind: type === 'subscription' ? 'events' : getResponseKind(outputShape),
  }
}

function getResponseKind(output: Shape): Route['responseKind'] {
  if (output.variants.length === 0) return 'nothing'
  if (output.variants.every(({ kind }) => kind === 'file')) return 'file'
  return output.allows('any') || output.allows('file') ? 'unknown' : 'data'
}
