import { getInstanceClass, isZodSchema } from '../internals/zod.ts'
import type { Lifecycle } from '../meta.ts'
import type { Route } from '../routes/route.ts'
import type { OpenApiOptions } from './options.ts'

/** The HTTP features that a route supports. They determine its documented parameters, headers and statuses. */
export interface RouteFeatures {
  /** It may return JSON or another representation of data. */
  returnsData: boolean
  /** It returns a file of known size. */
  returnsFile: boolean
  supportsRanges: boolean
  hasEtag: boolean
  hasLastModified: boolean
  /** It may return 304. */
  supportsRevalidation: boolean
  isProtected: boolean
  /** The lifecycles of the route and of its API version. */
  lifecycles: Lifecycle[]
}

function returnsStream({ output }: Route): boolean {
  return isZodSchema(output) && getInstanceClass(output) === ReadableStream
}

export function getRouteFeatures(route: Route, options: OpenApiOptions): RouteFeatures {
  const { meta, responseKind } = route
  const { versions, apiVersion = '', etag = true, securitySchemes = {} } = options
  const isPlainRead = route.method === 'GET' && (meta.successStatus ?? 200) === 200
  const returnsData = (responseKind === 'data' || responseKind === 'unknown') && meta.successStatus !== 204
  const returnsFile = responseKind === 'file' && !returnsStream(route)
  const hasEtag =
    returnsFile || (returnsData && (meta.versionField !== undefined || (route.method === 'GET' && etag)))
  const hasLastModified = returnsFile || meta.lastModified !== undefined
  return {
    returnsData,
    returnsFile,
    supportsRanges: returnsFile && isPlainRead,
    hasEtag,
    hasLastModified,
    supportsRevalidation: isPlainRead && (hasEtag || hasLastModified),
    isProtected: meta.protect !== false && Object.keys(securitySchemes).length > 0,
    lifecycles: [meta.lifecycle, versions?.list[apiVersion]].filter((lifecycle) => lifecycle !== undefined),
  }
}
