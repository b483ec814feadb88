import type { Representation } from '../negotiation/media-type.ts'
import type { Route } from '../routes/route.ts'
import type { DeprecationSchedule } from '../versions/schedule.ts'

/** In bytes after decompression. */
export interface BodyLimits {
  /** For what is parsed in memory: JSON, and the fields of a form. */
  text: number
  /** For all the files of a request together. */
  files: number
  depth: number
}

/** A route combined with one handler's settings. Holds everything that can be computed before a request. */
export interface Endpoint {
  route: Route
  /** True for the adapter's own route, which needs no authorization and gets the request state as its context. */
  builtIn: boolean
  /** The query parameters that the adapter reads, except those that the input declares. */
  reservedParameters: readonly string[]
  limits: BodyLimits
  /** Whether the input contains a date or another value that JSON cannot represent. */
  needsJsonRevival: boolean
  /** Whether the input's schema rejects unknown keys by itself. */
  strict: boolean
  representations: readonly Representation[]
  chooseRepresentation: (accept: string | undefined) => Representation | undefined
  /** The `Vary` header, or an empty string if there is none. */
  vary: string
  location: ((output: unknown) => string | undefined) | undefined
  schedule: DeprecationSchedule | undefined
}
