import { getInstanceClass, isZodSchema } from '../internals/zod.ts'
import type { Lifecycle } from '../meta.ts'
import type { Route } from '../routes/route.ts'
import type { OpenApiOptions } from './options.ts'

/** Which parts of HTTP a route takes part in. Parameters, headers and statuses all follow from these. */
export interface RouteFeatures {
  /** It may answer with JSON or another representation of data. */
  returnsData: boolean
  /** It answers with a file of known size. */
  returnsFile: boolean
  supportsRanges: boolean
  hasEtag: boolean
  hasLastModified: boolean
  /** It may answer 304. */
  supportsRevalidation: boolean
  isProtected: boolean
  /** The route's own and its version's. */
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
