import type { Lifecycle } from '../meta.ts'
import type { Route } from '../routes/route.ts'
import { isZodSchema } from '../shapes/shape-of.ts'
import type { OpenApiOptions } from './options.ts'

/** Which parts of HTTP a route takes part in. Parameters, headers and statuses all follow from these. */
export interface Traits {
  /** It may answer with JSON or another representation of data. */
  givesData: boolean
  /** It answers with a file of known size. */
  givesFile: boolean
  servesRanges: boolean
  hasEtag: boolean
  hasLastModified: boolean
  /** It may answer 304. */
  revalidates: boolean
  isProtected: boolean
  /** The route's own and its version's. */
  lifecycles: Lifecycle[]
}

function givesStream({ output }: Route): boolean {
  return isZodSchema(output) && (output._zod.bag as { Class?: unknown }).Class === ReadableStream
}

export function traitsOf(route: Route, options: OpenApiOptions): Traits {
  const { meta, answers } = route
  const { versions, apiVersion = '', etag = true, securitySchemes = {} } = options
  const isPlainRead = route.method === 'GET' && (meta.successStatus ?? 200) === 200
  const givesData = (answers === 'data' || answers === 'unknown') && meta.successStatus !== 204
  const givesFile = answers === 'file' && !givesStream(route)
  const hasEtag =
    givesFile || (givesData && (meta.versionField !== undefined || (route.method === 'GET' && etag)))
  const hasLastModified = givesFile || meta.lastModified !== undefined
  return {
    givesData,
    givesFile,
    servesRanges: givesFile && isPlainRead,
    hasEtag,
    hasLastModified,
    revalidates: isPlainRead && (hasEtag || hasLastModified),
    isProtected: meta.protect !== false && Object.keys(securitySchemes).length > 0,
    lifecycles: [meta.lifecycle, versions?.list[apiVersion]].filter((lifecycle) => lifecycle !== undefined),
  }
}
