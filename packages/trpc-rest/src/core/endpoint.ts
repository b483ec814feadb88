import { resolveBodyLimits, type BodyLimits } from '../bodies/limits.ts'
import { needsReviving } from '../input/revive-json.ts'
import {
  createMediaTypeNegotiator,
  listRepresentations,
  type Representation,
} from '../negotiation/media-type.ts'
import { compileTemplate } from '../routes/path-template.ts'
import type { Route } from '../routes/route.ts'
import { DeprecationSchedule } from '../versions/schedule.ts'
import type { Settings } from './settings.ts'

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

export function createEndpoint(route: Route, settings: Settings, builtIn = false): Endpoint {
  const { meta, inputShape } = route
  const representations = listRepresentations(meta, settings.options.formats ?? [])
  const vary = new Set([...(representations.length > 1 ? ['Accept'] : []), ...settings.vary])
  const unknown = meta.versions?.find((version) => !settings.versions?.has(version))
  if (unknown !== undefined) throw new Error(`${route.name}: the version ${unknown} is not in versions.list.`)

  return {
    route,
    builtIn,
    reservedParameters: settings.reservedParameters.filter((name) => !route.inputFields.has(name)),
    limits: resolveBodyLimits(route, settings.limits),
    needsJsonRevival: needsReviving(inputShape),
    strict: inputShape.objects.length > 0 && inputShape.objects.every((object) => object.strict),
    representations,
    chooseRepresentation: createMediaTypeNegotiator(representations, settings.options.versions?.mediaType),
    vary: [...vary].join(', '),
    location: meta.location === undefined ? undefined : compileTemplate(meta.location),
    schedule: meta.lifecycle && new DeprecationSchedule(meta.lifecycle, route.name),
  }
}
