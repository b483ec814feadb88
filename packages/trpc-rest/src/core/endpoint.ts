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

/** A route under one handler's settings: all that can be worked out before any request. */
export interface Endpoint {
  route: Route
  /** The adapter's own route. It is open to all, and its context is the exchange. */
  builtIn: boolean
  /** The adapter's query parameters, less any that the input declares for itself. */
  reservedParameters: readonly string[]
  limits: BodyLimits
  /** Whether the input holds a date or another value that JSON cannot carry. */
  needsJsonRevival: boolean
  /** Whether the input's schema refuses unknown keys by itself. */
  strict: boolean
  representations: readonly Representation[]
  chooseRepresentation: (accept: string | undefined) => Representation | undefined
  /** Empty when the answer depends on no header. */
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
