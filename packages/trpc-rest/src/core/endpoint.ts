import { bodyLimitsOf, type BodyLimits } from '../bodies/limits.ts'
import { needsReviving } from '../input/revive-json.ts'
import { offerChooser, offersOf, type Offer } from '../negotiation/media-type.ts'
import { compileTemplate } from '../routes/path-template.ts'
import type { Route } from '../routes/route.ts'
import { Schedule } from '../versions/schedule.ts'
import type { Settings } from './settings.ts'

/** A route under one handler's settings: all that can be worked out before any request. */
export interface Endpoint {
  route: Route
  /** The adapter's own route. It is open to all, and its context is the exchange. */
  builtIn: boolean
  /** The adapter's query parameters, less any that the input declares for itself. */
  ownParameters: readonly string[]
  limits: BodyLimits
  /** Whether the input holds a date or another value that JSON cannot carry. */
  revives: boolean
  /** Whether the input's schema refuses unknown keys by itself. */
  strict: boolean
  offers: readonly Offer[]
  chooseOffer: (accept: string | undefined) => Offer | undefined
  /** Empty when the answer depends on no header. */
  vary: string
  location: ((output: unknown) => string | undefined) | undefined
  schedule: Schedule | undefined
}

export function createEndpoint(route: Route, settings: Settings, builtIn = false): Endpoint {
  const { meta, inputShape } = route
  const offers = offersOf(meta, settings.options.formats ?? [])
  const vary = new Set([...(offers.length > 1 ? ['Accept'] : []), ...settings.vary])
  const unknown = meta.versions?.find((version) => !settings.versions?.has(version))
  if (unknown !== undefined) throw new Error(`${route.name}: the version ${unknown} is not in versions.list.`)

  return {
    route,
    builtIn,
    ownParameters: settings.ownParameters.filter((name) => !route.inputFields.has(name)),
    limits: bodyLimitsOf(route, settings.limits),
    revives: needsReviving(inputShape),
    strict: inputShape.objects.length > 0 && inputShape.objects.every((object) => object.strict),
    offers,
    chooseOffer: offerChooser(offers, settings.options.versions?.mediaType),
    vary: [...vary].join(', '),
    location: meta.location === undefined ? undefined : compileTemplate(meta.location),
    schedule: meta.lifecycle && new Schedule(meta.lifecycle, route.name),
  }
}
